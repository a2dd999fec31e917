// A key is a row packed into bytes: its hash, its size in 32-bit words, a bit for each NULL, then the other cells
// end to end, each text after its length, and zeros up to a whole word.
// NULL, NaN and zero each have one form, so two rows are "not distinct" exactly when their keys are the same bytes.
// A key has at least 16 bytes, so a loop can end with one more 16-byte step that overlaps the step before it.

export const STEP: usize = 16;
/** The hash and the size. `hashOf` and `sizeOf` read a copy of these bytes as well as they read a key. */
export const HEADER: usize = 8;

export function hashOf(key: usize): u32 {
  return load<u32>(key);
}

export function sizeOf(key: usize): usize {
  return 4 * load<u32>(key, 4);
}

export function sameKey(a: usize, b: usize): bool {
  const last = sizeOf(a) - STEP;
  // The first step holds the sizes, so a shorter `b` is never read past its end.
  for (let at: usize = 0; at < last; at += STEP) {
    if (v128.any_true(v128.xor(v128.load(a + at), v128.load(b + at)))) return false;
  }
  return !v128.any_true(v128.xor(v128.load(a + last), v128.load(b + last)));
}

export function copyKey(target: usize, key: usize, size: usize): void {
  const last = size - STEP;
  for (let at: usize = 0; at < last; at += STEP) v128.store(target + at, v128.load(key + at));
  v128.store(target + last, v128.load(key + last));
}

/** Fills in the hash of a key that has zeros in its place. The high bits choose a part, the low ones a slot. */
export function hashKey(key: usize): void {
  const last = sizeOf(key) - STEP;
  let hash: u64 = 0;
  for (let at: usize = 0; at < last; at += STEP) hash = mix(mix(hash, load<u64>(key + at)), load<u64>(key + at, 8));
  hash = mix(mix(hash, load<u64>(key + last)), load<u64>(key + last, 8));
  store<u32>(key, u32(mix(hash, 0)));
}

/** 2⁶⁴ over the golden ratio. */
const MULTIPLIER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

/** The shift brings high bits down, which a product alone never does. */
function mix(hash: u64, word: u64): u64 {
  const product = (hash ^ word) * MULTIPLIER;
  return product ^ (product >> 32);
}
