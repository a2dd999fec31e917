import { isUtf8 } from 'node:buffer';
import { extname } from 'node:path';
import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import { bufferOf } from '../cells/ascii.js';
import type { Content } from './decode.js';

const FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'parquet'] as const;
export type Format = (typeof FORMATS)[number];

const BY_NAME = new Map<string, Format>([
  ...FORMATS.map((format) => [format, format] as const),
  ['tab', 'tsv'],
  ['ndjson', 'jsonl'],
  ['pq', 'parquet'],
]);

export const SUPPORTED = 'The formats are CSV, TSV, JSON, JSON Lines and Parquet.';
const SAVE_AS_CSV = 'Save it as CSV first.';
const UNPACK = 'Unpack it first. Only gzip is unpacked while reading.';

/** Its name, its extensions, a pattern for its first bytes as Latin-1, and what to do about it. */
type ForeignFormat = readonly [title: string, extensions: string, signature: string, hint?: string];

const FOREIGN_FORMATS: readonly ForeignFormat[] = [
  ['an Excel workbook (xlsx)', 'xlsx xlsm xlsb', 'PK\x03\x04.*(xl/|Content_Types)', SAVE_AS_CSV],
  ['an Excel workbook (xls)', 'xls', '\xd0\xcf\x11\xe0', SAVE_AS_CSV],
  ['an OpenDocument spreadsheet (ods)', 'ods', 'PK\x03\x04.*opendocument', SAVE_AS_CSV],
  ['a zip archive', 'zip', 'PK\x03\x04', UNPACK],
  ['a tar archive', 'tar tgz', '.{257}ustar(\0|  \0)', UNPACK],
  ['zstd data', 'zst', '\\(\xb5/\xfd', UNPACK],
  ['bzip2 data', 'bz2', 'BZh\\d1AY&SY', UNPACK],
  ['xz data', 'xz', '\xfd7zXZ', UNPACK],
  ['an Avro file', 'avro', 'Obj\x01'],
  ['an ORC file', 'orc', 'ORC.{0,8}\0'],
  ['an Arrow file', 'arrow feather', 'ARROW1\0'],
  ['a SQLite database', 'sqlite', 'SQLite format 3\0'],
  ['a DuckDB database', 'duckdb', '.{8}DUCK.\0'],
  ['a PDF document', 'pdf', '%PDF-\\d'],
  ['an XML document', 'xml', '\\s*<\\?xml '],
  ['an HTML page', 'html htm', '\\s*<(!DOCTYPE html|!doctype html|html[ >])'],
  ['UTF-32 text', 'utf32', '\xff\xfe\0\0|\0\0\xfe\xff', 'Save it as UTF-8 first.'],
];

const SIGNATURES = FOREIGN_FORMATS.map(([, , signature]) => new RegExp(`^(?:${signature})`, 's'));

const extensionOf = (path: string): string => extname(path.replace(/\.gz$/i, '')).slice(1).toLowerCase();
export const formatOfPath = (path: string): Format | undefined => BY_NAME.get(extensionOf(path));
export const foreignFormatOf = (path: string): ForeignFormat | undefined =>
  FOREIGN_FORMATS.find(([, extensions]) => extensions.split(' ').includes(extensionOf(path)));

export function formatNamed(name: string): Format {
  const format = BY_NAME.get(name.toLowerCase());
  if (format) return format;
  throw new SqlError('unsupported', `The format '${name}' is not supported`, {
    hint: didYouMean(name, FORMATS) ?? SUPPORTED,
  });
}

/** The content decides where it can, since a workbook renamed to `.csv` is still a workbook. */
export function detectFormat({ file, head, encoding }: Content, declared?: Format): Format {
  const start = bufferOf(head).toString('latin1');
  const named = declared ?? formatOfPath(file.name);
  const foreign =
    (declared ? undefined : foreignFormatOf(file.name)) ?? FOREIGN_FORMATS.find((_, i) => SIGNATURES[i].test(start));
  const refuse = (what: string, hint = SUPPORTED): SqlError =>
    new SqlError('unsupported', `Cannot read '${file.name}': it is ${what}`, { hint });
  if (foreign) throw refuse(`${foreign[0]}, a format that is not supported`, foreign[3]);
  if (named === 'parquet') return named;
  if (start.startsWith('PAR1\x15') || (start.startsWith('PAR1') && !named)) {
    if (declared) throw refuse(`a Parquet file, not ${declared}`);
    return 'parquet';
  }
  if (!encoding && !isUtf8(head) && head.filter((byte) => byte < 9).length > head.length / 64)
    throw refuse('binary data, not text');
  return (
    named ?? (/^[\s\xef\xbb\xbf\xfe\xff]*(\{\s*["}]|\[\s*[{\]])/.test(start.replaceAll('\0', '')) ? 'json' : 'csv')
  );
}

const kindOf = (format: Format | undefined): Format | undefined =>
  format === 'tsv' ? 'csv' : format === 'jsonl' ? 'json' : format;

/** Whether one reader serves both. */
export const isSameKind = (a: Format | undefined, b: Format): boolean => kindOf(a) === kindOf(b);
