export const HASH_SEED = 0x2f6b1d35;

/** Folds one word into a running hash. The shift brings high bits down, which a product alone never does. */
export function mixWord(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1 | 0);
  return product ^ (product >>> 15);
}

/** Spreads a running hash over all 32 bits: the high ones choose a part, the low ones a slot. */
export function finishHash(hash: number): number {
  const product = Math.imul(hash, 0x85ebca6b | 0);
  return product ^ (product >>> 16);
}
