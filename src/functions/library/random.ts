import { DOUBLE, INT, sized } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import type { Apply, Definition } from '../definition.js';
import { fail } from '../failures.js';
import { murmur3 } from '../hashes/murmur3.js';

/** Gives so many random bits at each call. */
type Generator = (bits: number) => number;

/** `java.util.Random`, which Flink uses. */
function linearGenerator(seed: bigint): Generator {
  const multiplier = 0x5deece66dn;
  let state = seed ^ multiplier;
  return (bits) => {
    state = BigInt.asUintN(48, state * multiplier + 11n);
    return Number(state >> BigInt(48 - bits));
  };
}

/** Spark's, as it runs for the first partition. */
function shiftingGenerator(seed: bigint): Generator {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64BE(seed);
  const low = murmur3(bytes, 0x3c074a61);
  let state = (BigInt(murmur3(bytes, low) >>> 0) << 32n) | BigInt(low >>> 0);
  return (bits) => {
    state ^= BigInt.asUintN(64, state << 21n);
    state ^= state >> 35n;
    state ^= BigInt.asUintN(64, state << 4n);
    return Number(BigInt.asUintN(bits, state));
  };
}

const seeded = (generatorFor: (seed: bigint) => Generator) => (): Apply => {
  let current: { seed: Value; next: Generator } | undefined;
  return (seed?: bigint) => {
    if (seed === undefined) return Math.random();
    if (current?.seed !== seed) current = { seed, next: generatorFor(seed) };
    return (current.next(26) * 2 ** 27 + current.next(27)) / 2 ** 53;
  };
};

export const RANDOM: readonly Definition[] = [
  {
    name: 'RAND',
    aliases: { spark: ['RANDOM'] },
    help: 'A random number from 0 up to 1',
    params: { 'seed?': 'bigint' },
    returns: DOUBLE,
    volatile: true,
    prepare: seeded(linearGenerator),
    spark: { prepare: seeded(shiftingGenerator) },
  },
  {
    name: 'RAND_INTEGER',
    only: 'flink',
    instead: 'FLOOR(RAND() * bound)',
    help: 'A random integer from 0 up to the bound',
    params: { bound: 'int' },
    returns: INT,
    volatile: true,
    canFail: true,
    apply: (bound: number) =>
      bound > 0 ? Math.floor(Math.random() * bound) : fail('The bound of RAND_INTEGER must be positive'),
  },
  {
    name: 'UUID',
    help: 'A random UUID',
    params: {},
    returns: sized('char', 36),
    volatile: true,
    apply: () => crypto.randomUUID(),
  },
];
