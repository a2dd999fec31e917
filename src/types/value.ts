/**
 * One cell, away from the hot paths. What it means depends on its SQL type:
 *
 * - `boolean`: BOOLEAN
 * - `number`: TINYINT, SMALLINT, INT, FLOAT (already rounded to 32 bits), DOUBLE, DATE (days since 1970),
 *   year-month intervals (months)
 * - `bigint`: BIGINT, DECIMAL (unscaled), TIME (nanoseconds of the day), TIMESTAMP (see `nanosPerTick`),
 *   day-time intervals (microseconds)
 * - `string`: CHAR, VARCHAR
 * - `Uint8Array`: BINARY, VARBINARY
 */
export type Value = null | boolean | number | bigint | string | Uint8Array;

export type PresentValue = NonNullable<Value>;

/** The total order of two values of one type: text by code point, NaN above all numbers, −0 equal to 0. */
export function compareValues(a: PresentValue, b: PresentValue): number {
  if (typeof a === 'string') return compareText(a, b as string);
  if (typeof a === 'object') return Buffer.compare(a, b as Uint8Array);
  if (a < b) return -1;
  if (a > b) return 1;
  return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return (a.codePointAt(i) as number) - (b.codePointAt(i) as number);
  }
  return a.length - b.length;
}

/** A `Map` key that two values of one type share exactly when they are not distinct. */
export function valueKey(value: Value): Exclude<Value, Uint8Array> {
  return value instanceof Uint8Array ? Buffer.from(value).toString('latin1') : value;
}
