// Writes rows as Flink SQL. Cells travel as plain text and are cast once for each column:
// Flink plans a VALUES row that holds a CAST as a query of its own.
import { FLINK } from '../../dialect/flink/dialect.js';
import { SqlError } from '../../errors/sql-error.js';
import { quoteName, quoteString } from '../../syntax/quote.js';
import { formatValue } from '../../types/format.js';
import { BYTES, type Field, isBinary, isInterval, type SqlType, STRING, UNBOUNDED } from '../../types/sql-type.js';
import { characterCount } from '../../types/text.js';
import type { Value } from '../../types/value.js';

/** A column's cells, with `null` for NULL. */
export type Cells = readonly (string | null)[];

export function cellText(value: Value, type: SqlType): string | null {
  if (value === null) return null;
  if (isInterval(type)) throw new SqlError('unsupported', 'An interval cannot be sent to a cluster as a value');
  return value instanceof Uint8Array ? Buffer.from(value).toString('hex') : formatValue(value, type, FLINK.style);
}

export function literalOf(value: Value, type: SqlType): string {
  const text = cellText(value, type);
  return type.kind === 'null' ? 'NULL' : typed(text === null ? 'NULL' : quoteString(text), type);
}

function typed(text: string, type: SqlType): string {
  return `CAST(${isBinary(type) ? `UNHEX(${text})` : text} AS ${type.kind === 'null' ? 'INT' : FLINK.declaredTypeName(type)})`;
}

/** A stored value may be shorter or longer than its type says. A cast would pad or cut it, so the type gives way. */
export function fieldThatHolds(field: Field, cells: Cells): Field {
  const { type } = field;
  if (!('length' in type) || type.length === UNBOUNDED) return field;
  const fixed = type.kind === 'char' || type.kind === 'binary';
  const lengths = cells.flatMap((cell) =>
    cell === null ? [] : isBinary(type) ? cell.length / 2 : characterCount(cell),
  );
  if (lengths.every((length) => (fixed ? length === type.length : length <= type.length))) return field;
  return { ...field, type: isBinary(type) ? BYTES : STRING };
}

/** A character that is in none of the cells. */
function unusedMark(cells: Cells, taken = ''): string {
  const used = new Set(cells.join('') + taken);
  for (const mark of '~|^') if (!used.has(mark)) return mark;
  for (let code = 0xe000; ; code++) if (!used.has(String.fromCodePoint(code))) return String.fromCodePoint(code);
}

function selectItem({ name, type }: Field, text: string, nullMark: string | undefined): string {
  return `${typed(nullMark ? `NULLIF(${text}, ${quoteString(nullMark)})` : text, type)} AS ${quoteName(name)}`;
}

/** A query that gives the rows. */
export function asValues(fields: readonly Field[], columns: readonly Cells[]): string {
  if (columns[0].length === 0)
    return `SELECT * FROM (${asValues(
      fields,
      fields.map(() => [null]),
    )}) WHERE FALSE`;
  const marks = columns.map((cells) => (cells.includes(null) ? unusedMark(cells) : undefined));
  const rows = columns[0].map((_, row) => columns.map((cells, i) => quoteString(cells[row] ?? (marks[i] as string))));
  const items = fields.map((field, i) => selectItem(field, `c${i}`, marks[i]));
  const names = fields.map((_, i) => `c${i}`);
  return `SELECT ${items.join(', ')} FROM (VALUES ${rows.map((row) => `(${row.join(', ')})`).join(', ')}) AS t(${names.join(', ')})`;
}

/** The columns and options of a table that counts from 0, which `asLookup` reads. */
export function counterDefinition(rows: number): string {
  const count = Math.max(rows, 1);
  const options = {
    connector: 'datagen',
    'number-of-rows': count,
    'rows-per-second': 1_000_000_000,
    'scan.parallelism': 1,
    'fields.i.kind': 'sequence',
    'fields.i.start': 0,
    'fields.i.end': count,
  };
  return `(i INT) WITH (${Object.entries(options)
    .map(([key, value]) => `'${key}' = '${value}'`)
    .join(', ')})`;
}

/**
 * The same rows, looked up by their number in packed text. Flink takes minutes to compile thousands of VALUES rows,
 * and cannot plan a correlated subquery over any.
 */
export function asLookup(fields: readonly Field[], columns: readonly Cells[], counter: string): string {
  const rows = columns[0].length;
  if (rows === 0)
    return `${asLookup(
      fields,
      fields.map(() => [null]),
      counter,
    )} WHERE i < 0`;
  const perPack = Math.ceil(Math.sqrt(rows));
  const items = columns.map((cells, i) => {
    const nullMark = unusedMark(cells);
    const separator = unusedMark(cells, nullMark);
    const branches = Array.from({ length: Math.ceil(rows / perPack) }, (_, pack) => {
      const packed = cells.slice(pack * perPack, (pack + 1) * perPack).map((cell) => `${cell ?? nullMark}${separator}`);
      return `WHEN ${pack} THEN ${quoteString(packed.join(''))}`;
    });
    const cell = `SPLIT_INDEX(CASE i / ${perPack} ${branches.join(' ')} END, ${quoteString(separator)}, MOD(i, ${perPack}))`;
    return selectItem(fields[i], cell, cells.includes(null) ? nullMark : undefined);
  });
  return `SELECT ${items.join(', ')} FROM ${quoteName(counter)}`;
}
