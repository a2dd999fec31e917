import { batchOf } from '../../columns/batch.js';
import { usedBytes } from '../../columns/gather.js';
import { isVariable, type VariableVector, type Vector } from '../../columns/vector.js';
import type { Task, WorkerPool } from '../../runtime/worker-pool.js';
import { type Field, type SqlType, STRING } from '../../types/sql-type.js';
import { byteSet, hasBytesAt, SPACE, UTF8_MARK, utf8 } from '../cells/ascii.js';
import {
  type CellWriter,
  fixedWriter,
  MAX_FIXED_BYTES,
  quoted,
  spelledVector,
  type ValueStyle,
} from '../cells/cell-writer.js';
import { type Batches, type ColumnEncoder, type EncodeInput, encodeBatches, encodeRows } from '../text/encode-rows.js';

export interface CsvOutput {
  readonly style: ValueStyle;
  readonly header: boolean;
  readonly delimiter: string;
  /** Empty for a file that has no quoting. */
  readonly quote: string;
  /** Comes before a quote, and before itself, inside quotes. Absent: quotes are doubled. */
  readonly escape?: string;
  readonly quoteAll: boolean;
  readonly nullText: string;
  readonly lineEnd: string;
  /** Starts with a BOM, and puts `'` before text that a spreadsheet would run as a formula. */
  readonly spreadsheet: boolean;
}

interface CsvFormat extends CsvOutput {
  readonly types: readonly SqlType[];
}

const DEFAULTS = {
  header: true,
  delimiter: ',',
  quote: '"',
  quoteAll: false,
  nullText: '',
  lineEnd: '\n',
  spreadsheet: false,
};

/** NULL is an empty field and empty text is `""`. The header waits for the first rows, so a failed query prints nothing. */
export async function* encodeCsv(
  fields: readonly Pick<Field, 'name' | 'type'>[],
  batches: Batches,
  output: Pick<CsvOutput, 'style'> & Partial<CsvOutput>,
  workers?: WorkerPool,
): AsyncGenerator<Uint8Array> {
  const format: CsvFormat = { ...DEFAULTS, ...output, types: fields.map(({ type }) => type) };
  const head = format.spreadsheet ? [UTF8_MARK] : [];
  if (format.header)
    head.push(
      encodeHeader(
        fields.map(({ name }) => name),
        format,
      ),
    );
  for await (const bytes of encodeBatches(ENCODE_CSV, format, batches, workers)) {
    yield* head.splice(0);
    yield bytes;
  }
  yield* head;
}

function encodeHeader(names: readonly string[], format: CsvFormat): Uint8Array {
  const types = names.map(() => STRING);
  return encodeBatch({ batch: batchOf(types, [names]), format: { ...format, types } }, true);
}

export const ENCODE_CSV: Task<EncodeInput<CsvFormat>, Uint8Array> = {
  name: 'encodeCsv',
  run: (input) => encodeBatch(input, input.batch.columns.length === 1),
};

/** With `isSniffed`, any usual delimiter is quoted, since a reader could take it for the file's own. */
function encodeBatch({ batch, format }: EncodeInput<CsvFormat>, isSniffed: boolean): Uint8Array {
  const { delimiter, quote, escape: escapeMark = '' } = format;
  const special = byteSet(`\r\n${delimiter}${quote}${escapeMark}${isSniffed ? ',;|\t' : ''}`);
  const columns = batch.columns.map((vector, i): ColumnEncoder => {
    const { write, maxBytes } = cellEncoder(vector, format.types[i], format, special);
    return { prefix: utf8(i === 0 ? '' : delimiter), nulls: vector.nulls, write, maxBytes };
  });
  return encodeRows(batch.length, columns, utf8(format.nullText), utf8(format.lineEnd));
}

function cellEncoder(
  vector: Vector,
  type: SqlType,
  format: CsvFormat,
  special: Uint8Array,
): Pick<ColumnEncoder, 'write' | 'maxBytes'> {
  if (isVariable(vector)) {
    const text = spelledVector(vector, type, format.style);
    return { write: textWriter(text, format, special), maxBytes: 2 * usedBytes(text) + 3 * text.length };
  }
  const write = fixedWriter(vector, type, format.style);
  // A value may hold the delimiter, as a date holds `-`, or read as the text that stands for NULL.
  const isQuoted = format.quoteAll || /[\w .:+-]/.test(format.delimiter) || /^-?[\d.]+$|^NaN$/.test(format.nullText);
  const maxBytes = vector.length * MAX_FIXED_BYTES;
  return { write: isQuoted && format.quote ? quoted(write, format.quote.charCodeAt(0)) : write, maxBytes };
}

const FORMULA_STARTS = byteSet('=+-@\t\r');
/** Readers may drop a space, a comment or a byte-order mark that starts a field. */
const FRAGILE_STARTS = byteSet(' #').fill(1, 0xef, 0xf0);
const APOSTROPHE = 0x27;

function textWriter(vector: VariableVector, format: CsvFormat, special: Uint8Array): CellWriter {
  const { starts, ends, bytes } = vector;
  const { quoteAll, spreadsheet } = format;
  const nullText = utf8(format.nullText);
  const writeQuoted = format.quote ? quotedTextWriter(vector, format) : undefined;
  return (row, out, at) => {
    const start = starts[row];
    const end = ends[row];
    let next = at;
    if (spreadsheet && end > start && FORMULA_STARTS[bytes[start]] === 1) out[next++] = APOSTROPHE;
    // Most text needs no quotes, so it is checked while it is copied.
    let needsQuotes = 0;
    for (let i = start; i < end; i++) {
      const byte = bytes[i];
      needsQuotes |= special[byte];
      out[next++] = byte;
    }
    const isPlain =
      needsQuotes === 0 &&
      !quoteAll &&
      end > start &&
      FRAGILE_STARTS[bytes[start]] === 0 &&
      bytes[end - 1] !== SPACE &&
      !(end - start === nullText.length && hasBytesAt(bytes, start, nullText));
    return isPlain || writeQuoted === undefined ? next : writeQuoted(row, out, at);
  };
}

function quotedTextWriter({ starts, ends, bytes }: VariableVector, format: CsvFormat): CellWriter {
  const quote = format.quote.charCodeAt(0);
  const escapeMark = (format.escape ?? format.quote).charCodeAt(0);
  return (row, out, at) => {
    const start = starts[row];
    const end = ends[row];
    let next = at;
    out[next++] = quote;
    if (format.spreadsheet && end > start && FORMULA_STARTS[bytes[start]] === 1) out[next++] = APOSTROPHE;
    for (let i = start; i < end; i++) {
      const byte = bytes[i];
      if (byte === quote || byte === escapeMark) out[next++] = escapeMark;
      out[next++] = byte;
    }
    out[next] = quote;
    return next + 1;
  };
}
