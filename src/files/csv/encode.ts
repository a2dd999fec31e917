import { batchOf } from '../../columns/batch.js';
import type { WorkerPool } from '../../runtime/worker-pool.js';
import { type Field, type SqlType, STRING } from '../../types/sql-type.js';
import { UTF8_MARK } from '../cells/ascii.js';
import type { ValueStyle } from '../cells/spelling.js';
import { type Batches, encodeBatches } from '../text/encode-batches.js';
import { encodeRows, type RowFormat } from '../text/encode-rows.js';
import { looksLikeValue } from './header.js';

export interface CsvOutput {
  readonly style: ValueStyle;
  readonly header: boolean;
  readonly delimiter: string;
  /** Empty for a file that has no quoting. */
  readonly quote: string;
  /** Comes before a quote, and before itself, inside quotes. Absent: quotes are doubled. */
  readonly escape?: string;
  /** Quotes the column names that a reader could take for data. */
  readonly guardsHeader: boolean;
  readonly quoteAll: boolean;
  readonly nullText: string;
  /** Starts with a BOM, and puts `'` before text that a spreadsheet would run as a formula. */
  readonly spreadsheet: boolean;
}

const DEFAULTS = {
  header: true,
  delimiter: ',',
  quote: '"',
  quoteAll: false,
  guardsHeader: false,
  nullText: '',
  spreadsheet: false,
};

/** NULL is an empty field and empty text is `""`. The header waits for rows, so a failed query prints nothing. */
export async function* encodeCsv(
  fields: readonly Pick<Field, 'name' | 'type'>[],
  batches: Batches,
  given: Pick<CsvOutput, 'style'> & Partial<CsvOutput>,
  workers?: WorkerPool,
): AsyncGenerator<Uint8Array> {
  const output = { ...DEFAULTS, ...given };
  const head = output.spreadsheet ? [UTF8_MARK] : [];
  if (output.header)
    head.push(
      encodeHeader(
        fields.map(({ name }) => name),
        output,
      ),
    );
  for await (const bytes of encodeBatches(
    batches,
    rowFormat(
      fields.map(({ type }) => type),
      output,
      fields.length === 1,
    ),
    workers,
  )) {
    yield* head.splice(0);
    yield bytes;
  }
  yield* head;
}

function encodeHeader(names: readonly string[], output: CsvOutput): Uint8Array {
  const types = names.map(() => STRING);
  const format = rowFormat(types, output, true);
  const looksLikeData = output.guardsHeader && names.some(looksLikeValue);
  return encodeRows(
    batchOf(types, [names]),
    looksLikeData ? { ...format, special: `${format.special}0123456789Ee` } : format,
  );
}

/** With `isSniffed`, any usual delimiter is quoted, since a reader could take it for the file's own. */
function rowFormat(types: readonly SqlType[], output: CsvOutput, isSniffed: boolean): RowFormat {
  const { style, delimiter, quote, escape: escapeMark, nullText, quoteAll } = output;
  return {
    isJson: false,
    types,
    style,
    prefixes: types.map((_, i) => (i === 0 ? '' : delimiter)),
    rowEnd: '\n',
    nullText,
    special: `\r\n${delimiter}${quote}${escapeMark ?? ''}${isSniffed ? ',;|\t' : ''}`,
    quote,
    escape: escapeMark,
    quotesAll: quoteAll,
    // A value may hold the delimiter, as a date holds `-`, or read as the text that stands for NULL.
    quotesValues: quoteAll || /[\w .:+-]/.test(delimiter) || nullText === 'NaN' || looksLikeValue(nullText),
    guardsFormulas: output.spreadsheet,
  };
}
