const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;
const STRIPE = 32;

const word = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, places: bigint): bigint =>
  word((word(value) << places) | (word(value) >> (64n - places)));
const round = (lane: bigint, input: bigint): bigint => word(rotate(lane + input * P2, 31n) * P1);

function hashStripes(bytes: Buffer, end: number, seed: bigint): bigint {
  const lanes = [seed + P1 + P2, seed + P2, seed, seed - P1];
  for (let at = 0; at < end; at += 8) lanes[(at >> 3) & 3] = round(lanes[(at >> 3) & 3], bytes.readBigUInt64LE(at));
  const sum = rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n);
  return lanes.reduce((hash, lane) => word((hash ^ round(0n, lane)) * P1 + P4), sum);
}

/** XXH64, with a sign. */
export function xxhash64(bytes: Buffer, seed: bigint): bigint {
  let at = bytes.length - (bytes.length % STRIPE);
  let hash = (at > 0 ? hashStripes(bytes, at, seed) : seed + P5) + BigInt(bytes.length);
  for (; at + 8 <= bytes.length; at += 8) hash = rotate(hash ^ round(0n, bytes.readBigUInt64LE(at)), 27n) * P1 + P4;
  for (; at + 4 <= bytes.length; at += 4) hash = rotate(hash ^ (BigInt(bytes.readUInt32LE(at)) * P1), 23n) * P2 + P3;
  for (; at < bytes.length; at++) hash = rotate(hash ^ (BigInt(bytes[at]) * P5), 11n) * P1;
  hash = word(hash);
  hash = word((hash ^ (hash >> 33n)) * P2);
  hash = word((hash ^ (hash >> 29n)) * P3);
  return BigInt.asIntN(64, hash ^ (hash >> 32n));
}
