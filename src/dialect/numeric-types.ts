// The rules for number types that both engines took from SQL Server and Hive.
import type { Arithmetic } from '../functions/operators/arithmetic.js';
import { type DecimalType, decimal, MAX_DECIMAL_PRECISION, type SqlType } from '../types/sql-type.js';
import type { TypeUsage } from './dialect.js';

const RANKS = ['tinyint', 'smallint', 'int', 'bigint', 'float', 'double'];
/** A result that needs over 38 digits gives up digits after the point, down to this many. */
const LEAST_SCALE_KEPT = 6;

/** Neither is a decimal. */
export const higherRanked = (a: SqlType, b: SqlType): SqlType =>
  RANKS.indexOf(a.kind) < RANKS.indexOf(b.kind) ? b : a;

const onlyCompares = (usage: TypeUsage): boolean => usage === 'in' || usage === 'comparison' || usage === 'ordering';

/** Past 38 digits, a value that is yielded keeps its whole part, and one that is compared keeps its fraction. */
export function commonDecimal(a: DecimalType, b: DecimalType, usage: TypeUsage): DecimalType {
  const whole = Math.max(a.precision - a.scale, b.precision - b.scale);
  const scale = Math.max(a.scale, b.scale);
  if (whole + scale <= MAX_DECIMAL_PRECISION) return decimal(whole + scale, scale);
  return decimal(MAX_DECIMAL_PRECISION, onlyCompares(usage) ? scale : MAX_DECIMAL_PRECISION - whole);
}

export function decimalResult(operator: Arithmetic, a: DecimalType, b: DecimalType): DecimalType {
  const [left, right] = [a.precision - a.scale, b.precision - b.scale];
  const scale = Math.max(a.scale, b.scale);
  if (operator === '*') return bounded(left + right + 1, a.scale + b.scale);
  if (operator === '/') return bounded(left + b.scale, Math.max(LEAST_SCALE_KEPT, a.scale + b.precision + 1));
  return bounded(operator === '%' ? Math.min(left, right) : Math.max(left, right) + 1, scale);
}

function bounded(whole: number, scale: number): DecimalType {
  if (whole + scale <= MAX_DECIMAL_PRECISION) return decimal(whole + scale, scale);
  return decimal(MAX_DECIMAL_PRECISION, Math.max(MAX_DECIMAL_PRECISION - whole, Math.min(scale, LEAST_SCALE_KEPT)));
}
