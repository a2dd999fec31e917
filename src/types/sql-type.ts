type IntegerKind = 'tinyint' | 'smallint' | 'int' | 'bigint';

export interface DecimalType {
  readonly kind: 'decimal';
  readonly precision: number;
  readonly scale: number;
}

export interface SizedType {
  readonly kind: 'char' | 'varchar' | 'binary' | 'varbinary';
  /** `UNBOUNDED` for STRING and BYTES. */
  readonly length: number;
}

export interface ClockType {
  readonly kind: 'time' | 'timestamp';
  /** Digits after the seconds, 0 to 9. */
  readonly precision: number;
  /** Set on Flink's TIMESTAMP_LTZ and Spark's TIMESTAMP. The session's zone is UTC, so only the name differs. */
  readonly zoned?: true;
}

export type IntervalUnit = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';

export interface IntervalType {
  readonly kind: 'monthInterval' | 'dayInterval';
  readonly from: IntervalUnit;
  readonly to: IntervalUnit;
}

export type SqlType =
  | { readonly kind: 'null' | 'boolean' | IntegerKind | 'float' | 'double' | 'date' }
  | DecimalType
  | SizedType
  | ClockType
  | IntervalType;

export interface Field {
  readonly name: string;
  readonly type: SqlType;
  readonly nullable: boolean;
}

export const UNBOUNDED = 2147483647;
export const MAX_DECIMAL_PRECISION = 38;

/** The type of a bare NULL, until its context gives it another. */
export const NULL_TYPE: SqlType = { kind: 'null' };
export const BOOLEAN: SqlType = { kind: 'boolean' };
export const TINYINT: SqlType = { kind: 'tinyint' };
export const SMALLINT: SqlType = { kind: 'smallint' };
export const INT: SqlType = { kind: 'int' };
export const BIGINT: SqlType = { kind: 'bigint' };
export const FLOAT: SqlType = { kind: 'float' };
export const DOUBLE: SqlType = { kind: 'double' };
export const DATE: SqlType = { kind: 'date' };
export const STRING: SqlType = { kind: 'varchar', length: UNBOUNDED };
export const BYTES: SqlType = { kind: 'varbinary', length: UNBOUNDED };

export const decimal = (precision: number, scale: number): DecimalType => ({ kind: 'decimal', precision, scale });
export const time = (precision: number): ClockType => ({ kind: 'time', precision });
export const timestamp = (precision: number): ClockType => ({ kind: 'timestamp', precision });
export const zonedTimestamp = (precision: number): ClockType => ({ kind: 'timestamp', precision, zoned: true });
export const sized = (kind: SizedType['kind'], length: number): SizedType => ({
  kind,
  length: Math.min(length, UNBOUNDED),
});

export const isInteger = ({ kind }: SqlType): boolean =>
  kind === 'int' || kind === 'bigint' || kind === 'smallint' || kind === 'tinyint';
export const isApproximate = ({ kind }: SqlType): boolean => kind === 'double' || kind === 'float';
export const isExact = (type: SqlType): boolean => isInteger(type) || type.kind === 'decimal';
export const isNumeric = (type: SqlType): boolean => isExact(type) || isApproximate(type);
export const isText = ({ kind }: SqlType): boolean => kind === 'varchar' || kind === 'char';
export const isBinary = ({ kind }: SqlType): boolean => kind === 'varbinary' || kind === 'binary';
export const isClock = (type: SqlType): type is ClockType => type.kind === 'timestamp' || type.kind === 'time';
/** DATE or TIMESTAMP. */
export const isDated = ({ kind }: SqlType): boolean => kind === 'date' || kind === 'timestamp';
/** DATE, TIME or TIMESTAMP. */
export const isMoment = (type: SqlType): boolean => type.kind === 'date' || isClock(type);
export const isInterval = (type: SqlType): type is IntervalType =>
  type.kind === 'dayInterval' || type.kind === 'monthInterval';

/** The digits after the point of an exact number. */
export const scaleOf = (type: SqlType): number => (type.kind === 'decimal' ? type.scale : 0);
export const lengthOf = (type: SqlType): number => ('length' in type ? type.length : UNBOUNDED);

/** A text that two types share exactly when they are the same type. */
export function typeKey(type: SqlType): string {
  if ('length' in type) return `${type.kind}(${type.length})`;
  if ('scale' in type) return `decimal(${type.precision},${type.scale})`;
  if ('precision' in type) return `${type.kind}(${type.precision})${type.zoned ? 'z' : ''}`;
  return 'from' in type ? `interval(${type.from},${type.to})` : type.kind;
}

export const sameType = (a: SqlType, b: SqlType): boolean => a === b || typeKey(a) === typeKey(b);
