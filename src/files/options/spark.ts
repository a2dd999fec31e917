// Spark's `USING csv OPTIONS (…)` and its siblings, with the defaults of Spark 4.
import { SqlError } from '../../errors/sql-error.js';
import { Family } from '../cells/shape.js';
import { encodingNamed } from '../io/decode.js';
import { type Format, formatNamed } from '../io/formats.js';
import { TEXT_DEFAULTS, type TextOptions } from '../text/options.js';
import { checkMarks, OptionList } from './option-list.js';
import type { TableFormat } from './table-format.js';

// Some need no code: subfolders, schemas that differ, and rows of several lines are always read.
const ANY_FORMAT = ['path', 'compression', 'recursiveFileLookup', 'mergeSchema'] as const;
const TEXT = [
  ...ANY_FORMAT,
  'mode',
  'encoding',
  'dateFormat',
  'timestampFormat',
  'multiLine',
  'samplingRatio',
] as const;
const JSON_OPTIONS = [...TEXT, 'primitivesAsString'] as const;
const CSV_OPTIONS = [
  'header',
  'sep',
  'inferSchema',
  'nullValue',
  'quote',
  'escape',
  'comment',
  'quoteAll',
  'ignoreLeadingWhiteSpace',
  'ignoreTrailingWhiteSpace',
  ...TEXT,
] as const;

type Options = OptionList<(typeof CSV_OPTIONS)[number] | (typeof JSON_OPTIONS)[number]>;

const MODES = {
  PERMISSIVE: { badRows: 'mend', badValues: 'null' },
  DROPMALFORMED: { badRows: 'drop', badValues: 'drop' },
  FAILFAST: { badRows: 'fail', badValues: 'fail' },
} as const;

export function sparkFormat(provider: string, given: ReadonlyMap<string, string>): TableFormat {
  const named = formatNamed(provider);
  const format = named === 'json' ? 'jsonl' : named;
  const known = format === 'parquet' ? ANY_FORMAT : format === 'jsonl' ? JSON_OPTIONS : CSV_OPTIONS;
  const options: Options = new OptionList(
    given,
    known,
    `USING ${provider}`,
    (name) => name.toLowerCase(),
    format === 'csv' ? { delimiter: 'sep', charset: 'encoding' } : {},
  );
  const path = options.text('path');
  if (path === undefined) throw new SqlError('invalid', `USING ${provider} needs the option 'path'`);
  const text = textOptions(options, format);
  const { header, delimiter, quote, escape: escapeMark, nullText = '' } = text.csv;
  const csv = {
    header,
    delimiter,
    quote,
    escape: escapeMark || undefined,
    nullText,
    quoteAll: options.flag('quoteAll') ?? false,
  };
  return {
    path,
    format,
    text,
    output(style) {
      const unwritable =
        (['dateFormat', 'timestampFormat'] as const).find((name) => options.text(name) !== undefined) ??
        ((text.encoding ?? 'utf-8') === 'utf-8' ? undefined : 'encoding');
      if (unwritable) throw new SqlError('unsupported', `The option '${unwritable}' is supported for reading only`);
      const isGzip = format !== 'parquet' && options.choice('compression', ['gzip', 'none', 'uncompressed']) === 'gzip';
      return {
        format,
        isGzip,
        csv,
        style: { ...style, binaryNotation: text.notations.binary, isoTimestamps: true, markZones: true },
      };
    },
  };
}

function textOptions(options: Options, format: Format): TextOptions {
  const { badRows, badValues } =
    MODES[options.choice('mode', ['PERMISSIVE', 'DROPMALFORMED', 'FAILFAST']) ?? 'PERMISSIVE'];
  const encoding = options.text('encoding');
  const date = options.datePattern('dateFormat');
  const timestamp = options.datePattern('timestampFormat');
  const isJson = format === 'jsonl';
  const infers = isJson ? !options.flag('primitivesAsString') : options.flag('inferSchema');
  const csv: TextOptions['csv'] = {
    isSpark: true,
    delimiter: options.delimiter('sep') ?? ',',
    header: options.flag('header') ?? false,
    skip: 0,
    quote: options.mark('quote') ?? '"',
    escape: options.mark('escape') ?? '\\',
    escapesUnquoted: false,
    comment: options.mark('comment') ?? '',
    trimsStart: options.flag('ignoreLeadingWhiteSpace') ?? false,
    trimsEnd: options.flag('ignoreTrailingWhiteSpace') ?? false,
    emptyNulls: options.text('nullValue') ? 'unquoted' : 'all',
    nullText: options.text('nullValue'),
    quotedNullText: true,
    skippedRows: 'blank',
    padsShortRows: badRows === 'mend',
    cutsLongRows: badRows === 'mend',
    badRows,
  };
  checkMarks(csv);
  return {
    ...TEXT_DEFAULTS,
    encoding: encoding === undefined ? undefined : encodingNamed(encoding),
    csv,
    json: { badRows },
    inference: {
      families: infers ? Family.any : Family.none,
      datePatterns: [date, timestamp].filter((pattern) => pattern !== undefined),
      decimalMark: '.',
      isSpark: true,
      narrowsIntegers: !isJson,
    },
    notations: { date, timestamp, binary: isJson ? 'base64' : 'raw' },
    badValues,
  };
}
