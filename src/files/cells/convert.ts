// Changes a column's type where files disagree with each other, or with a table's declaration.
import type { Vector } from '../../columns/vector.js';
import type { TextStyle } from '../../types/format.js';
import {
  BYTES,
  DOUBLE,
  decimal,
  isApproximate,
  isBinary,
  isDated,
  isInteger,
  isNumeric,
  isText,
  MAX_DECIMAL_PRECISION,
  type SqlType,
  STRING,
  sameType,
  scaleOf,
} from '../../types/sql-type.js';
import { cellsOf } from './cells.js';
import { declaredReading } from './infer.js';
import { holdsAsIs, readCells } from './reading.js';
import { spellValues } from './spelling.js';

const INTEGER_DIGITS: Partial<Record<SqlType['kind'], number>> = { tinyint: 3, smallint: 5, int: 10, bigint: 19 };
const wholeDigits = (type: SqlType): number =>
  type.kind === 'decimal' ? type.precision - type.scale : (INTEGER_DIGITS[type.kind] ?? 0);

/** A type that holds every value of both, if there is one. */
export function widerType(a: SqlType, b: SqlType): SqlType | undefined {
  if (sameType(a, b) || b.kind === 'null') return a;
  if (a.kind === 'null') return b;
  if (isText(a) && isText(b)) return STRING;
  if (isBinary(a) && isBinary(b)) return BYTES;
  if (isNumeric(a) && isNumeric(b)) return widerNumber(a, b);
  if (!isConvertible(a, b) || !(isDated(a) || a.kind === 'time') || isText(b)) return undefined;
  return ('precision' in a ? a.precision : -1) >= ('precision' in b ? b.precision : -1) ? a : b;
}

function widerNumber(a: SqlType, b: SqlType): SqlType | undefined {
  if (isApproximate(a) || isApproximate(b)) return DOUBLE;
  if (isInteger(a) && isInteger(b)) return wholeDigits(a) > wholeDigits(b) ? a : b;
  const scale = Math.max(scaleOf(a), scaleOf(b));
  const precision = Math.max(wholeDigits(a), wholeDigits(b)) + scale;
  return precision <= MAX_DECIMAL_PRECISION ? decimal(precision, scale) : undefined;
}

export function isConvertible(from: SqlType, to: SqlType): boolean {
  return (
    from.kind === 'null' ||
    from.kind === to.kind ||
    [isText, isBinary, isNumeric, isDated].some((isOfKind) => isOfKind(from) && isOfKind(to))
  );
}

const STYLE: TextStyle = { booleans: 'lower', fractions: 'trimmed', binary: 'text' };

/** Goes by way of the values' text, which is exact. Gives nothing if a value does not fit. */
export function convertVector(vector: Vector, from: SqlType, to: SqlType): Vector | undefined {
  if (holdsAsIs(from, to)) return vector;
  const converted = readCells(cellsOf(spellValues(vector, from, STYLE)), declaredReading(to, { binary: 'raw' }));
  return converted.badRows.length === 0 ? converted.vector : undefined;
}
