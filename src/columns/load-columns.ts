import { type LoadedText, loadTexts } from './text-ranges.js';
import { isVariable, type VariableVector, type Vector, WORDS } from './vector.js';
import type { Workspace } from './workspace.js';

/** The fields of `Column` in `wasm/pack.ts`. */
type ColumnFields = [width: number, isFloat: number, nulls: number, values: number, ends: number, text: number];

/** The most that a text's length takes in a key. */
const LENGTH_BYTES = 5;

/** Copies columns in, and gives the address of their descriptions, and the most bytes that their cells take in keys. */
export function loadColumns(columns: readonly Vector[], workspace: Workspace): { address: number; size: number } {
  // Columns read from a file all point into one chunk of it, which is copied once.
  const sharing = new Map<Uint8Array, VariableVector[]>();
  for (const column of columns.filter(isVariable)) {
    if (!sharing.get(column.bytes)?.push(column)) sharing.set(column.bytes, [column]);
  }
  let size = 0;
  const loaded = new Map<Vector, LoadedText>();
  for (const vectors of sharing.values()) {
    const { texts, size: textSize } = loadTexts(vectors, workspace);
    for (const [i, vector] of vectors.entries()) loaded.set(vector, texts[i]);
    size += textSize + LENGTH_BYTES * vectors[0].length * vectors.length;
  }
  const fields: number[] = [];
  for (const column of columns) {
    const nulls = column.nulls ? workspace.put(column.nulls) : 0;
    if (isVariable(column)) {
      const { starts, ends, text } = loaded.get(column) as LoadedText;
      fields.push(...([0, 0, nulls, starts, ends, text] satisfies ColumnFields));
    } else {
      const isFloat = Number(column.layout === 'float64');
      fields.push(
        ...([4 * WORDS[column.layout], isFloat, nulls, workspace.put(column.words), 0, 0] satisfies ColumnFields),
      );
      size += column.words.byteLength;
    }
  }
  return { address: workspace.put(new Int32Array(fields)), size };
}
