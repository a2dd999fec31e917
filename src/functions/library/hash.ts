import { createRequire } from 'node:module';
import { layoutOf } from '../../columns/vector.js';
import { BIGINT, INT, type SqlType, sized } from '../../types/sql-type.js';
import type { PresentValue, Value } from '../../types/value.js';
import type { Definition } from '../definition.js';
import { fail } from '../failures.js';
import { murmur3 } from '../hashes/murmur3.js';
import { xxhash64 } from '../hashes/xxhash64.js';

let hashing: typeof import('node:crypto') | undefined;

function digest(algorithm: string, bytes: Uint8Array): string {
  hashing ??= createRequire(import.meta.url)('node:crypto') as typeof import('node:crypto');
  return hashing.createHash(algorithm).update(bytes).digest('hex');
}

const digestBy = (name: string, bits: number, more?: Partial<Definition>): Definition => ({
  name,
  help: `The ${name} digest in hexadecimal`,
  params: { text: 'bytes' },
  returns: sized('char', bits / 4),
  apply: (bytes: Uint8Array) => digest(name, bytes),
  ...more,
});

const SHA2_SIZES = [224, 256, 384, 512];
const sha2 = (bytes: Uint8Array, bits: number): string | null =>
  SHA2_SIZES.includes(bits) ? digest(`SHA${bits}`, bytes) : null;

function crc32(bytes: Uint8Array): bigint {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return BigInt(~crc >>> 0);
}

/** The bytes that Spark hashes for a value. */
function storedBytes(value: PresentValue, type: SqlType): Buffer {
  if (typeof value === 'string' || typeof value === 'object') return Buffer.from(value);
  if (layoutOf(type) === 'int128') return shortestBigEndian(value as bigint);
  const bytes = Buffer.alloc(typeof value === 'bigint' || type.kind === 'double' ? 8 : 4);
  if (typeof value === 'bigint') bytes.writeBigInt64LE(value);
  else if (type.kind === 'double') bytes.writeDoubleLE(Number(value) + 0);
  else if (type.kind === 'float') bytes.writeFloatLE(Number(value) + 0);
  else bytes.writeInt32LE(Number(value));
  return bytes;
}

function shortestBigEndian(value: bigint): Buffer {
  let size = 1;
  while (BigInt.asIntN(size * 8, value) !== value) size++;
  return Buffer.from(
    BigInt.asUintN(size * 8, value)
      .toString(16)
      .padStart(size * 2, '0'),
    'hex',
  );
}

/** Each value's hash seeds the next, and a NULL is passed over. */
function rowHash<Hash extends number | bigint>(
  name: string,
  algorithm: string,
  seed: Hash,
  hash: (bytes: Buffer, seed: Hash) => Hash,
): Definition {
  return {
    name,
    only: 'spark',
    help: `The ${algorithm} hash of the values`,
    params: { value: 'any', '...value': 'any' },
    returns: typeof seed === 'bigint' ? BIGINT : INT,
    seesNulls: true,
    prepare:
      ({ types }) =>
      (...values: Value[]) =>
        values.reduce<Hash>(
          (last, value, i) => (value === null ? last : hash(storedBytes(value, types[i]), last)),
          seed,
        ),
  };
}

function javaHashCode(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return Math.abs(hash) | 0;
}

export const HASH: readonly Definition[] = [
  digestBy('MD5', 128),
  digestBy('SHA1', 160, { aliases: { spark: ['SHA'] } }),
  ...SHA2_SIZES.map((bits) => digestBy(`SHA${bits}`, bits, { only: 'flink', instead: `SHA2(text, ${bits})` })),
  {
    name: 'SHA2',
    help: 'The SHA-2 digest of 224, 256, 384 or 512 bits in hexadecimal',
    params: { text: 'bytes', bits: 'int' },
    returns: sized('varchar', 128),
    flink: {
      canFail: true,
      apply: (bytes: Uint8Array, bits: number) => sha2(bytes, bits) ?? fail(`SHA2 has no digest of ${bits} bits`),
    },
    spark: { givesNull: true, apply: (bytes: Uint8Array, bits: number) => sha2(bytes, bits || 256) },
  },
  {
    name: 'CRC32',
    only: 'spark',
    help: 'The CRC-32 checksum',
    params: { text: 'bytes' },
    returns: BIGINT,
    apply: crc32,
  },
  rowHash<number>('HASH', 'Murmur3', 42, murmur3),
  rowHash<bigint>('XXHASH64', 'xxHash', 42n, xxhash64),
  {
    name: 'HASH_CODE',
    only: 'flink',
    help: "Java's hash of the text, without its sign",
    params: { text: 'text' },
    returns: INT,
    apply: javaHashCode,
  },
];
