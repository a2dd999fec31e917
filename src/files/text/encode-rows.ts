// Describes a batch to the kernel in `columns/wasm/write-rows.ts`, which writes both CSV and JSON.
import type { Batch } from '../../columns/batch.js';
import { vectorOf } from '../../columns/build.js';
import { loadColumns } from '../../columns/load-columns.js';
import { allocateBytes } from '../../columns/memory.js';
import { floatsOf, isVariable, type Vector } from '../../columns/vector.js';
import { takeWorkspace, type Workspace } from '../../columns/workspace.js';
import { formatValue } from '../../types/format.js';
import { BOOLEAN, isApproximate, isBinary, isNumeric, type SqlType } from '../../types/sql-type.js';
import { utf8 } from '../cells/ascii.js';
import { spellValues, type ValueStyle } from '../cells/spelling.js';

export interface RowFormat {
  readonly isJson: boolean;
  readonly types: readonly SqlType[];
  readonly style: ValueStyle;
  /** What comes before each column's cell: a delimiter or a key. */
  readonly prefixes: readonly string[];
  readonly rowEnd: string;
  readonly nullText: string;
  /** The characters for which text needs quotes or escapes. */
  readonly special: string;
  readonly quote: string;
  /** This and what follows are for CSV. */
  readonly escape?: string;
  readonly quotesAll?: boolean;
  /** Quotes what is not text, too. */
  readonly quotesValues?: boolean;
  readonly guardsFormulas?: boolean;
}

/** Room for any value that is not text or binary, with its quotes. */
export const MAX_FIXED_BYTES = 48;

const CellKind = {
  verbatim: 0,
  csvText: 1,
  jsonText: 2,
  boolean: 3,
  integer: 4,
  shortDouble: 5,
  date: 6,
  time: 7,
  timestamp: 8,
};
/** The fields that `loadColumns` gives for each column. */
const COLUMN_FIELDS = 6;
/** A control character in JSON takes this many bytes. */
const LONGEST_ESCAPE = 6;

const byteOf = (mark: string): number => mark.charCodeAt(0) || 0;

export function encodeRows(batch: Batch, format: RowFormat): Uint8Array {
  const { types, prefixes, style } = format;
  const columns = batch.columns.map((vector, i) => prepare(vector, types[i], format));
  const space = takeWorkspace();
  const loaded = loadColumns(
    columns.map(({ vector }) => vector),
    space,
  );
  const descriptions = columns.flatMap(({ kind }, i) => {
    const type = types[i];
    const isQuoted = format.isJson ? !isNumeric(type) && type.kind !== 'boolean' : format.quotesValues;
    return [
      ...space.intsAt(loaded.address + 4 * COLUMN_FIELDS * i, COLUMN_FIELDS),
      kind,
      'scale' in type ? type.scale : 'precision' in type ? type.precision : 0,
      style.fractions === 'trimmed' ? 0 : type.kind === 'time' ? 1 : 9,
      ...putText(space, prefixes[i]),
      isQuoted ? byteOf(format.quote) : 0,
      type.kind === 'timestamp' && type.zoned && style.markZones ? byteOf('Z') : 0,
    ];
  });
  const cellBytes = MAX_FIXED_BYTES + Buffer.byteLength(format.nullText);
  const rowBytes = Buffer.byteLength(prefixes.join('') + format.rowEnd) + columns.length * cellBytes;
  const [columnsAt, styleAt] = [descriptions, styleFields(format, space)].map((fields) =>
    space.put(new Int32Array(fields)),
  );
  const out = space.reserve(batch.length * rowBytes + loaded.size * (format.isJson ? LONGEST_ESCAPE : 2));
  const size = space.kernels.writeRows(columnsAt, columns.length, batch.length, styleAt, out);
  return space.copyTo(allocateBytes(size), out);
}

function putText(space: Workspace, text: string): [address: number, length: number] {
  const bytes = utf8(text);
  return [space.put(bytes), bytes.length];
}

function styleFields(format: RowFormat, space: Workspace): number[] {
  const { style } = format;
  const special = new Uint8Array(32);
  for (const byte of utf8(format.special)) {
    special[16 + (byte >> 4)] = 1 << ((byte >> 4) & 7);
    special[byte & 15] |= special[16 + (byte >> 4)];
  }
  const booleans = [false, true].map((value) => formatValue(value, BOOLEAN, style).padEnd(8)).join('');
  return [
    space.put(special),
    ...putText(space, format.nullText),
    ...putText(space, format.rowEnd),
    space.put(utf8(booleans)),
    byteOf(style.isoTimestamps ? 'T' : ' '),
    byteOf(format.quote),
    byteOf(format.escape ?? format.quote),
    Number(format.quotesAll ?? false),
    Number(format.guardsFormulas ?? false),
  ];
}

/** What the kernel cannot write is turned into text first. */
function prepare(vector: Vector, type: SqlType, format: RowFormat): { vector: Vector; kind: number } {
  const text = format.isJson ? CellKind.jsonText : CellKind.csvText;
  if (isVariable(vector) && (!isBinary(type) || format.style.binaryNotation === 'raw')) return { vector, kind: text };
  const kind = kindOf(vector, type);
  if (kind !== undefined) return { vector, kind };
  const values = spellValues(vector, type, format.style);
  if (isBinary(type)) return { vector: vectorOf('text', values), kind: text };
  const needsQuotes = (value: string): boolean | undefined =>
    format.isJson ? !isApproximate(type) || !/\d$/.test(value) : format.quotesValues;
  const { quote } = format;
  const spelled = values.map((value) => (value !== null && needsQuotes(value) ? quote + value + quote : value));
  return { vector: vectorOf('text', spelled), kind: CellKind.verbatim };
}

function kindOf(vector: Vector, type: SqlType): number | undefined {
  if (isVariable(vector) || type.kind === 'float') return undefined;
  if (type.kind === 'double') return areShort(floatsOf(vector), vector.nulls) ? CellKind.shortDouble : undefined;
  if (isNumeric(type)) return CellKind.integer;
  if (type.kind === 'timestamp') return vector.layout === 'int64' ? CellKind.timestamp : undefined;
  return type.kind === 'boolean' || type.kind === 'date' || type.kind === 'time' ? CellKind[type.kind] : undefined;
}

/** At most 15 digits that read back as the value are its shortest spelling, once their last zeros are gone. */
function areShort(floats: Float64Array, nulls: Uint8Array | null): boolean {
  for (let row = 0; row < floats.length; row++) {
    const size = Math.abs(floats[row]);
    const isShort = size >= 1e-3 ? size < 1e7 && Math.round(size * 1e8) / 1e8 === size : Object.is(floats[row], 0);
    if (!isShort && !nulls?.[row]) return false;
  }
  return true;
}
