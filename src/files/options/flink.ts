// Flink's filesystem connector, with the defaults of Flink 2.3.
import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import type { Field } from '../../types/sql-type.js';
import type { Format } from '../io/formats.js';
import { TEXT_DEFAULTS, type TextOptions } from '../text/options.js';
import { checkMarks, OptionList } from './option-list.js';
import type { TableFormat } from './table-format.js';

const prefixed = (prefix: string, names: string): string[] => names.split(/\s+/).map((name) => `${prefix}${name}`);

/** Those that are not read below only tune a cluster's work. */
const CONNECTOR_OPTIONS = [
  ...prefixed(
    '',
    'connector path format auto-compaction compaction.file-size compaction.parallelism partition.default-name',
  ),
  ...prefixed('source.', 'monitor-interval path.regex-pattern report-statistics'),
  ...prefixed('sink.', 'parallelism shuffle-by-partition.enable'),
  ...prefixed('sink.rolling-policy.', 'file-size rollover-interval inactivity-interval check-interval'),
  ...prefixed('sink.partition-commit.', 'trigger delay watermark-time-zone policy.kind success-file.name'),
];

const FORMAT_OPTIONS = new Map<string, readonly [Format, string]>([
  [
    'csv',
    [
      'csv',
      `field-delimiter quote-character disable-quote-character escape-character null-literal allow-comments
      ignore-parse-errors trim-spaces empty-string-as-null fail-on-missing-columns ignore-trailing-unmappable
      allow-trailing-comma array-element-delimiter write-bigdecimal-in-scientific-notation`,
    ],
  ],
  [
    'json',
    [
      'jsonl',
      `fail-on-missing-field ignore-parse-errors timestamp-format.standard map-null-key.mode map-null-key.literal
      encode.decimal-as-plain-number encode.ignore-null-fields decode.json-parser.enabled`,
    ],
  ],
  ['parquet', ['parquet', 'compression utc-timezone timestamp.time.unit write.int64.timestamp batch-size']],
]);

export function flinkFormat(given: ReadonlyMap<string, string>, fields: readonly Field[]): TableFormat {
  const [path, formatName] = ['path', 'format'].map((name) => given.get(name));
  const [format, formatOptions] = FORMAT_OPTIONS.get(formatName ?? '') ?? [];
  if (formatName !== undefined && !format) {
    const hint =
      didYouMean(formatName, FORMAT_OPTIONS.keys()) ?? "The formats are 'csv', 'json', 'debezium-json' and 'parquet'.";
    throw new SqlError('unsupported', `The format '${formatName}' is not supported`, { hint });
  }
  const known = [...(formatOptions ? prefixed(`${formatName}.`, formatOptions) : []), ...CONNECTOR_OPTIONS];
  const options = new OptionList(given, known, 'the filesystem connector', (name) => name);
  if (path === undefined || !format) {
    throw new SqlError('invalid', `A filesystem table needs the option '${path === undefined ? 'path' : 'format'}'`);
  }
  const text = textOptions(options, fields, options.flag(`${formatName}.ignore-parse-errors`) ?? false);
  const { delimiter, quote, escape: escapeMark, nullText = '' } = text.csv;
  const isoTimestamps = options.choice('json.timestamp-format.standard', ['SQL', 'ISO-8601']) === 'ISO-8601';
  return {
    path,
    format,
    text,
    pathPattern: options.text('source.path.regex-pattern'),
    output: (style) => ({
      format,
      isGzip: false,
      style: {
        ...style,
        booleans: 'lower',
        fractions: 'trimmed',
        binaryNotation: 'base64',
        markZones: true,
        isoTimestamps,
      },
      csv: { header: false, delimiter, quote, escape: escapeMark || undefined, nullText },
    }),
  };
}

function textOptions(options: OptionList<string>, fields: readonly Field[], ignoresErrors: boolean): TextOptions {
  const nullText = options.text('csv.null-literal');
  const trims = options.flag('csv.trim-spaces') ?? false;
  const badRows = ignoresErrors ? 'drop' : 'fail';
  const csv: TextOptions['csv'] = {
    delimiter: options.delimiter('csv.field-delimiter') ?? ',',
    header: false,
    quote: options.flag('csv.disable-quote-character') ? '' : (options.mark('csv.quote-character') ?? '"'),
    escape: options.mark('csv.escape-character') ?? '',
    escapesUnquoted: true,
    comment: options.flag('csv.allow-comments') ? '#' : '',
    trimsStart: trims,
    trimsEnd: trims,
    emptyNulls: nullText === '' || options.flag('csv.empty-string-as-null') ? 'all' : 'none',
    nullText,
    quotedNullText: true,
    skippedRows: ignoresErrors || fields.length === 1 ? 'none' : 'blank',
    padsShortRows: ignoresErrors || options.flag('csv.fail-on-missing-columns') === false,
    cutsLongRows: options.flag('csv.ignore-trailing-unmappable') ?? false,
    badRows,
  };
  checkMarks(csv);
  const requiredKeys = options.flag('json.fail-on-missing-field') ? fields.map(({ name }) => name) : undefined;
  return {
    ...TEXT_DEFAULTS,
    csv,
    json: { badRows, requiredKeys },
    notations: { binary: 'base64' },
    badValues: ignoresErrors ? 'null' : 'fail',
  };
}
