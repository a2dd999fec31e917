import type { WorkerPool } from '../../runtime/worker-pool.js';
import type { Field } from '../../types/sql-type.js';
import { SPACE, utf8 } from '../cells/ascii.js';
import { distinctNames } from '../cells/names.js';
import type { ValueStyle } from '../cells/spelling.js';
import { type Batches, encodeBatches } from '../text/encode-batches.js';
import type { RowFormat } from '../text/encode-rows.js';

interface JsonOutput {
  readonly style: ValueStyle;
  /** One array of objects. Otherwise JSON Lines. */
  readonly array?: boolean;
}

const ESCAPED = `"\\${String.fromCharCode(...Array(SPACE).keys())}`;

/** One object a line. Numbers keep every digit; NaN and the infinities, which JSON lacks, are strings. */
export async function* encodeJson(
  fields: readonly Pick<Field, 'name' | 'type'>[],
  batches: Batches,
  { style, array = false }: JsonOutput,
  workers?: WorkerPool,
): AsyncGenerator<Uint8Array> {
  const keys = distinctNames(
    fields.map(({ name }) => name),
    (name) => name,
  );
  const format: RowFormat = {
    isJson: true,
    nullText: 'null',
    special: ESCAPED,
    quote: '"',
    style: { ...style, booleans: 'lower' },
    types: fields.map(({ type }) => type),
    prefixes: keys.map((key, i) => `${i > 0 ? ',' : array ? ',\n{' : '{'}${JSON.stringify(key)}:`),
    rowEnd: array ? '}' : '}\n',
  };
  let isEmpty = true;
  for await (const bytes of encodeBatches(batches, format, workers)) {
    if (array && isEmpty) bytes.set(utf8('['));
    isEmpty = false;
    yield bytes;
  }
  if (array) yield utf8(isEmpty ? '[]\n' : '\n]\n');
}
