import { widerType } from '../../files/cells/convert.js';
import {
  decimal,
  FLOAT,
  isApproximate,
  isInteger,
  isNumeric,
  MAX_DECIMAL_PRECISION,
  type SqlType,
  STRING,
  scaleOf,
} from '../../types/sql-type.js';

interface ColumnType {
  readonly type: SqlType;
  /** Guessed from text, and not declared by the file. */
  readonly isInferred: boolean;
}

/**
 * The type in which two columns are compared. This is no dialect's common type: those round, and refuse pairs that
 * two exports may well hold. Columns with nothing in common are compared as text.
 */
export function comparedType(left: ColumnType, right: ColumnType): SqlType {
  if (isExportOfFloat(left, right) || isExportOfFloat(right, left)) return FLOAT;
  const types = [left.type, right.type] as const;
  const wider = widerType(...types);
  if (wider || !types.every(isNumeric)) return wider ?? STRING;
  // The two types have too many digits between them, but their values seldom do.
  return decimal(MAX_DECIMAL_PRECISION, Math.max(...types.map(scaleOf)));
}

/** A FLOAT is exported as its shortest digits, and those give it back only when they are read as a FLOAT. */
function isExportOfFloat({ type, isInferred }: ColumnType, other: ColumnType): boolean {
  return other.type.kind === 'float' && isInferred && isNumeric(type) && !isInteger(type);
}

/** Whether two values of `from` can become one value of `to`. */
export function losesDigits(from: SqlType, to: SqlType): boolean {
  if (!isApproximate(to)) return false;
  if (from.kind === 'decimal') return from.precision > (to.kind === 'float' ? 6 : 15);
  return from.kind === (to.kind === 'float' ? 'double' : 'bigint');
}
