import type { RowsOutcome } from '../session/outcome.js';
import { textRows } from './cells.js';
import { escapeProse } from './escape.js';

/** A plan or a CREATE statement, bare. */
export async function* renderProse(result: RowsOutcome): AsyncGenerator<string> {
  for await (const batch of result.batches) {
    for (const [text] of textRows(batch, result)) yield `${escapeProse(text ?? '').trimEnd()}\n`;
  }
}
