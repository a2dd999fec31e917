import { hashOf, sameKey, sizeOf } from './key';

/** The one hash table. `../key-table.ts` lays it out. */
@unmanaged
class Table {
  /** Pairs of a hash and a number plus one. With the hash at hand, a probe reads a key only if it is almost surely right. */
  slots: usize;
  /** The size of `slots` in bytes, less one slot. */
  mask: usize;
  /** For each number, the address of its key. */
  keys: usize;
  size: u32;
}

/**
 * Writes to `ids` the number of each of `count` keys that lie end to end. A key that is not in the table gets
 * the next number if `adds` is set, and −1 if not.
 */
export function numberKeys(address: usize, key: usize, count: usize, ids: usize, adds: bool): void {
  const table = changetype<Table>(address);
  const slots = table.slots;
  const mask = table.mask;
  const keys = table.keys;
  let size = table.size;
  for (const end = ids + 4 * count; ids < end; ids += 4) {
    const hash = hashOf(key);
    let slot = usize(hash << 3) & mask;
    let found = load<u32>(slots + slot, 4);
    while (found !== 0 && !(load<u32>(slots + slot) === hash && sameKey(key, load<u32>(keys + 4 * (found - 1))))) {
      slot = (slot + 8) & mask;
      found = load<u32>(slots + slot, 4);
    }
    if (found === 0 && adds) {
      store<u32>(keys + 4 * size, key);
      found = ++size;
      store<u32>(slots + slot, hash);
      store<u32>(slots + slot, found, 4);
    }
    store<i32>(ids, found - 1);
    key += sizeOf(key);
  }
  table.size = size;
}
