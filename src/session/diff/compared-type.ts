import {
  BYTES,
  type ClockType,
  type DecimalType,
  DOUBLE,
  decimal,
  FLOAT,
  isApproximate,
  isBinary,
  isInteger,
  isNumeric,
  isText,
  MAX_DECIMAL_PRECISION,
  type SqlType,
  STRING,
  sameType,
} from '../../types/sql-type.js';

export interface ColumnType {
  readonly type: SqlType;
  /** Guessed from text, and not declared by the file. */
  readonly isInferred: boolean;
}

const INTEGER_DIGITS: Readonly<Record<string, number>> = { tinyint: 3, smallint: 5, int: 10, bigint: 19 };

/**
 * The type in which two columns are compared. This is no dialect's common type: those round, and refuse pairs that
 * two exports may well hold. Columns with nothing in common are compared as text.
 */
export function comparedType(left: ColumnType, right: ColumnType): SqlType {
  const [a, b] = [left.type, right.type];
  if (sameType(a, b) || b.kind === 'null') return a;
  if (a.kind === 'null') return b;
  if (isNumeric(a) && isNumeric(b))
    return isApproximate(a) || isApproximate(b) ? approximateType(left, right) : exactType(a, b);
  if (isBinary(a) && isBinary(b)) return BYTES;
  if (a.kind === 'date' && b.kind === 'timestamp') return b;
  if (a.kind === 'timestamp' && b.kind === 'date') return a;
  if (a.kind !== b.kind || isText(a)) return STRING;
  return 'precision' in a && a.precision < (b as ClockType).precision ? b : a;
}

/** A FLOAT was exported as its shortest digits, and those give it back only when they are read as a FLOAT. */
function approximateType(left: ColumnType, right: ColumnType): SqlType {
  const isExportOf = (text: ColumnType, { type }: ColumnType): boolean =>
    type.kind === 'float' && text.isInferred && !isInteger(text.type);
  return isExportOf(left, right) || isExportOf(right, left) ? FLOAT : DOUBLE;
}

function exactType(a: SqlType, b: SqlType): SqlType {
  const [x, y] = [asDecimal(a), asDecimal(b)];
  if (isInteger(a) && isInteger(b)) return x.precision > y.precision ? a : b;
  const scale = Math.max(x.scale, y.scale);
  const whole = Math.max(x.precision - x.scale, y.precision - y.scale);
  return decimal(Math.min(whole + scale, MAX_DECIMAL_PRECISION), scale);
}

const asDecimal = (type: SqlType): DecimalType =>
  type.kind === 'decimal' ? type : decimal(INTEGER_DIGITS[type.kind], 0);

/** Whether two values of `from` can become one value of `to`. */
export function losesDigits(from: SqlType, to: SqlType): boolean {
  if (!isApproximate(to) || !isNumeric(from)) return false;
  if (isApproximate(from)) return from.kind === 'double' && to.kind === 'float';
  return asDecimal(from).precision > (to.kind === 'float' ? 6 : 15);
}
