import { usedBytes } from '../../columns/gather.js';
import { floatsOf, isVariable, type VariableVector, type Vector } from '../../columns/vector.js';
import type { Task, WorkerPool } from '../../runtime/worker-pool.js';
import { type Field, isApproximate, isNumeric, type SqlType } from '../../types/sql-type.js';
import { BACKSLASH, QUOTE, SPACE, utf8, writeBytes } from '../cells/ascii.js';
import {
  type CellWriter,
  fixedWriter,
  MAX_FIXED_BYTES,
  quoted,
  spelledVector,
  type ValueStyle,
} from '../cells/cell-writer.js';
import { distinctNames } from '../cells/names.js';
import { type Batches, type ColumnEncoder, type EncodeInput, encodeBatches, encodeRows } from '../text/encode-rows.js';

export interface JsonOutput {
  readonly style: ValueStyle;
  /** One array of objects. Otherwise JSON Lines. */
  readonly array?: boolean;
}

interface JsonFormat {
  readonly style: ValueStyle;
  readonly types: readonly SqlType[];
  readonly prefixes: readonly string[];
  readonly rowEnd: string;
}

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
  const format: JsonFormat = {
    style: { ...style, booleans: 'lower' },
    types: fields.map(({ type }) => type),
    prefixes: keys.map((key, i) => `${i > 0 ? ',' : array ? ',\n{' : '{'}${JSON.stringify(key)}:`),
    rowEnd: array ? '}' : '}\n',
  };
  let isEmpty = true;
  for await (const bytes of encodeBatches(ENCODE_JSON, format, batches, workers)) {
    if (array && isEmpty) bytes.set(utf8('['));
    isEmpty = false;
    yield bytes;
  }
  if (array) yield utf8(isEmpty ? '[]\n' : '\n]\n');
}

export const ENCODE_JSON: Task<EncodeInput<JsonFormat>, Uint8Array> = {
  name: 'encodeJson',
  run({ batch, format }) {
    const columns = batch.columns.map((vector, i): ColumnEncoder => {
      const { write, maxBytes } = cellEncoder(vector, format.types[i], format.style);
      return { prefix: utf8(format.prefixes[i]), nulls: vector.nulls, write, maxBytes };
    });
    return encodeRows(batch.length, columns, utf8('null'), utf8(format.rowEnd));
  },
};

function cellEncoder(vector: Vector, type: SqlType, style: ValueStyle): Pick<ColumnEncoder, 'write' | 'maxBytes'> {
  if (isVariable(vector)) {
    const text = spelledVector(vector, type, style);
    return { write: stringWriter(text), maxBytes: LONGEST_ESCAPE * usedBytes(text) + 2 * text.length };
  }
  const maxBytes = vector.length * MAX_FIXED_BYTES;
  const bare = fixedWriter(vector, type, style);
  const asString = quoted(bare, QUOTE);
  if (!isApproximate(type)) return { write: isNumeric(type) || type.kind === 'boolean' ? bare : asString, maxBytes };
  const floats = floatsOf(vector);
  return { write: (row, out, at) => (Number.isFinite(floats[row]) ? bare : asString)(row, out, at), maxBytes };
}

const LONGEST_ESCAPE = 6;
const ESCAPES = Array.from({ length: BACKSLASH + 1 }, (_, byte) =>
  utf8(JSON.stringify(String.fromCharCode(byte)).slice(1, -1)),
);

function stringWriter({ starts, ends, bytes }: VariableVector): CellWriter {
  return (row, out, at) => {
    let next = at;
    out[next++] = QUOTE;
    for (let i = starts[row], end = ends[row]; i < end; i++) {
      const byte = bytes[i];
      if (byte < SPACE || byte === QUOTE || byte === BACKSLASH) next = writeBytes(out, next, ESCAPES[byte]);
      else out[next++] = byte;
    }
    out[next] = QUOTE;
    return next + 1;
  };
}
