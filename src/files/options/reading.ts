// The options of read_csv and its siblings.
import { SqlError } from '../../errors/sql-error.js';
import type { SqlType } from '../../types/sql-type.js';
import { Family, USUAL_DATE_PATTERNS } from '../cells/shape.js';
import { encodingNamed } from '../io/decode.js';
import type { Format } from '../io/formats.js';
import { TEXT_DEFAULTS, type TextOptions } from '../text/options.js';
import { ALIASES, checkMarks, looseName, OptionList } from './option-list.js';

const TEXT_OPTIONS = ['encoding', 'all_text', 'types', 'date_format', 'timestamp_format'] as const;
const CSV_OPTIONS = [
  'delimiter',
  'header',
  'null_text',
  'decimal_separator',
  'keep_empty_rows',
  'skip',
  'quote',
  'escape',
  'comment',
] as const;
const READ_OPTIONS = [...CSV_OPTIONS, ...TEXT_OPTIONS];

const TEXT_ALIASES = { all_varchar: 'all_text', column_types: 'types' } as const;

export type TypeResolver = (text: string) => SqlType;

export function readingOptions(
  given: ReadonlyMap<string, string>,
  format: Format | undefined,
  resolveType?: TypeResolver,
): TextOptions {
  const isJson = format === 'json' || format === 'jsonl';
  const options =
    format === 'parquet'
      ? new OptionList<(typeof READ_OPTIONS)[number]>(given, [], 'reading Parquet', looseName)
      : new OptionList(
          given,
          isJson ? TEXT_OPTIONS : READ_OPTIONS,
          `reading ${isJson ? 'JSON' : 'CSV'}`,
          looseName,
          isJson ? TEXT_ALIASES : { ...ALIASES, ...TEXT_ALIASES },
        );
  const encoding = options.text('encoding');
  const nullText = options.text('null_text');
  const decimalMark = options.choice('decimal_separator', ['.', ',']);
  const date = options.datePattern('date_format');
  const timestamp = options.datePattern('timestamp_format');
  const namedPatterns = [date, timestamp].filter((pattern) => pattern !== undefined);
  const csv: TextOptions['csv'] = {
    ...TEXT_DEFAULTS.csv,
    delimiter: options.delimiter('delimiter'),
    header: options.flag('header'),
    skip: options.count('skip'),
    quote: options.mark('quote') ?? '"',
    escape: options.mark('escape') ?? '',
    comment: options.text('comment') ?? '',
    nullText,
    emptyNulls: nullText ? 'none' : 'unquoted',
    skippedRows: options.flag('keep_empty_rows') ? 'none' : 'empty',
  };
  checkMarks(csv);
  return {
    ...TEXT_DEFAULTS,
    encoding: encoding === undefined ? undefined : encodingNamed(encoding),
    csv,
    inference: {
      families: options.flag('all_text') ? Family.none : Family.any,
      datePatterns: namedPatterns.length > 0 ? namedPatterns : USUAL_DATE_PATTERNS,
      decimalMark,
      isSpark: false,
    },
    types: parseTypes(options.text('types') ?? '', resolveType),
    notations: { decimalMark, date, timestamp: timestamp ?? date, binary: 'escaped' },
  };
}

/** As in a CREATE TABLE: `id STRING, amount DECIMAL(10, 2)`. */
function parseTypes(text: string, resolveType: TypeResolver | undefined): [string, SqlType][] {
  const definition = /\s*(?:`((?:[^`]|``)+)`|"([^"]+)"|([^\s,:`"]+))[\s:]\s*([^,()]+(?:\([^()]*\)[^,()]*)?)(?:,|$)/y;
  const types: [string, SqlType][] = [];
  while (definition.lastIndex < text.length) {
    const parts = definition.exec(text);
    if (!parts || !resolveType) {
      throw new SqlError('invalid', `The option 'types' takes names with their types, not '${text}'`, {
        hint: "Write it like 'id STRING, `unit price` DECIMAL(10, 2)'.",
      });
    }
    types.push([parts[1]?.replaceAll('``', '`') ?? parts[2] ?? parts[3], checkReadable(resolveType(parts[4]))]);
  }
  return types;
}

export function checkReadable(type: SqlType): SqlType {
  if ('from' in type || type.kind === 'null')
    throw new SqlError(
      'unsupported',
      `A file cannot hold a column of type ${type.kind === 'null' ? 'NULL' : 'INTERVAL'}`,
    );
  return type;
}
