import type { Workspace } from './workspace.js';

const SLOT_BYTES = 8;
/** The field of `Table` in `wasm/table.ts` that counts the keys. */
const SIZE = 3;

/** The one hash table, over keys in the workspace. It numbers distinct keys 0, 1, 2… in the order they are added. */
export class KeyTable {
  private readonly address: number;
  private readonly fields: Int32Array;

  constructor(
    private readonly workspace: Workspace,
    capacity: number,
  ) {
    // At most half of the slots are used, which keeps probes short.
    const slotBytes = SLOT_BYTES * 2 ** (33 - Math.clz32(capacity));
    const fields = Int32Array.of(
      workspace.reserveZeros(slotBytes),
      slotBytes - SLOT_BYTES,
      workspace.reserve(4 * capacity),
      0,
    );
    this.address = workspace.put(fields);
    this.fields = workspace.intsAt(this.address, fields.length);
  }

  get size(): number {
    return this.fields[SIZE];
  }

  /**
   * Writes to `ids` the numbers of `count` keys that lie end to end from `keys`. Unless it `adds`, a key that
   * is not there gets −1.
   */
  number(keys: number, count: number, ids: number, adds: boolean): void {
    this.workspace.kernels.numberKeys(this.address, keys, count, ids, adds);
  }
}
