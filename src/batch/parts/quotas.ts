import type { Batch } from '../../columns/batch.js';
import { selectRows } from '../../columns/rows.js';
import { withPositiveZeros } from '../positive-zeros.js';
import { untagged } from './keyed-batches.js';

/** What is left of a batch, tagged with its entries, when each entry keeps only its quota of rows. */
export function survivingRows(rows: Batch, quotas: Uint16Array): Batch {
  const { batch, tags } = untagged(rows);
  return withPositiveZeros(selectRows(batch, earliestRows(tags, quotas)));
}

/** The first `quotas[entry]` rows of each entry. It uses the quotas up. */
export function earliestRows(entryOf: Int32Array, quotas: Uint16Array): Int32Array {
  const rows = new Int32Array(entryOf.length);
  let count = 0;
  for (let row = 0; row < entryOf.length; row++) {
    const entry = entryOf[row];
    // 1 if any of the quota is left. A branch here would be mispredicted for every other row.
    const survives = (quotas[entry] + 0xffff) >>> 16;
    quotas[entry] -= survives;
    rows[count] = row;
    count += survives;
  }
  return rows.subarray(0, count);
}
