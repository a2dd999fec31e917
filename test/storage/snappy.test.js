import { decompressSnappy } from 'hyparquet-compressors';
import { snappyCompress } from 'hyparquet-writer/src/snappy.js';
import { expect, test } from 'vitest';
import { packSnappy, unpackSnappy } from '../../src/files/parquet/snappy.js';
import { randomFrom } from '../support/random.js';

/** Stretches of noise and of repeats, from near and far, of the lengths at which the encoding changes. */
function sample(seed) {
  const { below, pick, chance } = randomFrom(seed);
  const bytes = [below(256)];
  for (let stretches = below(12); stretches > 0; stretches--) {
    const length = pick([1, 3, 11, 15, 59, 63, 255, ...(seed % 10 === 0 ? [2047, 65_535] : [])]) + below(4);
    const distance = chance(0.5) ? 0 : Math.min(bytes.length, pick([1, 7, 15, 2046, 65_534]) + below(4));
    for (let i = 0; i < length; i++) bytes.push(distance ? bytes[bytes.length - distance] : below(256));
  }
  return Buffer.from(bytes);
}

test("each direction agrees with the libraries' other one", () => {
  let saved = 0;
  for (let seed = 0; seed < 300; seed++) {
    const bytes = sample(seed);
    const packed = packSnappy(bytes);
    expect(bytes.equals(decompressSnappy(packed, bytes.length)), `seed ${seed}`).toBe(true);
    expect(bytes.equals(unpackSnappy(snappyCompress(bytes), bytes.length)), `seed ${seed}`).toBe(true);
    saved += bytes.length - packed.length;
  }
  expect(saved).toBeGreaterThan(100_000);
});

test.each([
  ['a literal past the input', [4, 12, 1, 2], 4],
  ['a copy from before the start', [5, 0, 1, 1, 2], 5],
  ['a copy from nowhere', [5, 0, 1, 1, 0], 5],
  ['too much output', [4, 0, 1, 1, 1], 4],
  ['too little output', [6, 0, 1, 1, 1], 6],
])('refuses %s', (_, bytes, size) => {
  expect(() => unpackSnappy(Uint8Array.from(bytes), size)).toThrow('not valid Snappy');
});
