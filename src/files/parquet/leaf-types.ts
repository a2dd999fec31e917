import type { ConvertedType, LogicalType, SchemaElement } from 'hyparquet';
import { type FixedLayout, layoutOf, type Vector } from '../../columns/vector.js';
import {
  BIGINT,
  BOOLEAN,
  BYTES,
  DATE,
  DOUBLE,
  decimal,
  FLOAT,
  INT,
  MAX_DECIMAL_PRECISION,
  NULL_TYPE,
  SMALLINT,
  type SqlType,
  STRING,
  TINYINT,
  time,
  timestamp,
} from '../../types/sql-type.js';
import {
  cellByCell,
  fromInt96,
  halfFloat,
  intervalText,
  multiplied,
  toDoubles,
  toIntegers,
  toText,
  uuidText,
  wideDecimalText,
} from './conversions.js';
import { expectThat } from './faults.js';

/** What a leaf column's stored values mean. */
export interface LeafType {
  readonly type: SqlType;
  convert(raw: Vector): Vector;
}

const integer = (bitWidth: number, isSigned: boolean): LogicalType => ({ type: 'INTEGER', bitWidth, isSigned });

/** The older annotations, in terms of the ones that replaced them. */
const MODERN_ANNOTATIONS: Partial<Record<ConvertedType, LogicalType>> = {
  UTF8: { type: 'STRING' },
  ENUM: { type: 'ENUM' },
  JSON: { type: 'JSON' },
  DATE: { type: 'DATE' },
  INTERVAL: { type: 'INTERVAL' },
  TIME_MILLIS: { type: 'TIME', unit: 'MILLIS', isAdjustedToUTC: false },
  TIME_MICROS: { type: 'TIME', unit: 'MICROS', isAdjustedToUTC: false },
  TIMESTAMP_MILLIS: { type: 'TIMESTAMP', unit: 'MILLIS', isAdjustedToUTC: false },
  TIMESTAMP_MICROS: { type: 'TIMESTAMP', unit: 'MICROS', isAdjustedToUTC: false },
  INT_8: integer(8, true),
  INT_16: integer(16, true),
  UINT_8: integer(8, false),
  UINT_16: integer(16, false),
  UINT_32: integer(32, false),
  UINT_64: integer(64, false),
};

const DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 } as const;

const asStored = (type: SqlType): LeafType => ({ type, convert: (raw) => raw });
const asIntegers = (type: SqlType, unsigned = false): LeafType => ({
  type,
  convert: (raw) => toIntegers(raw, layoutOf(type) as FixedLayout, unsigned),
});
const byCell = (type: SqlType, convert: (cell: Buffer) => string | number): LeafType => ({
  type,
  convert: (raw) => cellByCell(raw, layoutOf(type), convert),
});

/** `declared` is the exact type that setsql noted when it wrote the column, if it did. */
export function leafTypeOf(element: SchemaElement, declared?: SqlType): LeafType {
  const leaf = annotatedType(element, declared !== undefined);
  if (!declared) return leaf;
  expectThat(layoutOf(declared) === layoutOf(leaf.type), `the column '${element.name}' is not of its declared type`);
  return { type: declared, convert: leaf.convert };
}

function annotatedType(element: SchemaElement, isOurs: boolean): LeafType {
  const annotation = annotationOf(element);
  switch (element.type) {
    case 'BOOLEAN':
      return asStored(BOOLEAN);
    case 'FLOAT':
    case 'DOUBLE':
      return { type: element.type === 'FLOAT' ? FLOAT : DOUBLE, convert: toDoubles };
    case 'INT96':
      // In other writers' files, Spark and DuckDB read microseconds too.
      return { type: timestamp(isOurs ? 9 : 6), convert: (raw) => fromInt96(raw, isOurs ? 'int128' : 'int64') };
    case 'INT32':
    case 'INT64':
      return numberType(annotation, element.type === 'INT64');
    default:
      expectThat(element.type, `the column '${element.name}' has no type`);
      return bytesType(annotation);
  }
}

function annotationOf({
  logical_type,
  converted_type,
  precision = 0,
  scale = 0,
}: SchemaElement): LogicalType | undefined {
  if (converted_type === 'DECIMAL') return { type: 'DECIMAL', precision, scale };
  return logical_type?.type ? logical_type : converted_type && MODERN_ANNOTATIONS[converted_type];
}

function numberType(annotation: LogicalType | undefined, isLong: boolean): LeafType {
  switch (annotation?.type) {
    case 'NULL':
      return asIntegers(NULL_TYPE);
    case 'DATE':
      return asIntegers(DATE);
    case 'DECIMAL':
      return asIntegers(decimalType(annotation.precision, annotation.scale));
    case 'TIME': {
      const digits = DIGITS[annotation.unit];
      return { type: time(digits), convert: (raw) => multiplied(raw, 10n ** BigInt(9 - digits)) };
    }
    case 'TIMESTAMP': {
      const local = timestamp(DIGITS[annotation.unit]);
      const type: SqlType = annotation.isAdjustedToUTC ? { ...local, zoned: true } : local;
      return annotation.unit === 'MILLIS' ? { type, convert: (raw) => multiplied(raw, 1000n) } : asIntegers(type);
    }
    case 'INTEGER':
      return asIntegers(integerType(isLong ? 64 : annotation.bitWidth, annotation.isSigned), !annotation.isSigned);
    default:
      return asStored(isLong ? BIGINT : INT);
  }
}

/** An unsigned type needs the next wider signed one. */
function integerType(bits: number, isSigned: boolean): SqlType {
  const needed = isSigned ? bits : 2 * bits;
  return needed <= 8 ? TINYINT : needed <= 16 ? SMALLINT : needed <= 32 ? INT : needed <= 64 ? BIGINT : decimal(20, 0);
}

function decimalType(precision: number, scale: number): SqlType {
  const isValid = precision > 0 && precision <= MAX_DECIMAL_PRECISION && scale >= 0 && scale <= precision;
  expectThat(isValid, `DECIMAL(${precision}, ${scale}) is not a type`);
  return decimal(precision, scale);
}

function bytesType(annotation: LogicalType | undefined): LeafType {
  switch (annotation?.type) {
    case 'STRING':
    case 'ENUM':
    case 'JSON':
      return { type: STRING, convert: toText };
    case 'DECIMAL': {
      const { precision, scale } = annotation;
      const isWide = precision > MAX_DECIMAL_PRECISION && scale >= 0 && scale <= precision;
      return isWide
        ? byCell(STRING, (cell) => wideDecimalText(cell, scale))
        : asIntegers(decimalType(precision, scale));
    }
    case 'UUID':
      return byCell(STRING, uuidText);
    case 'INTERVAL':
      return byCell(STRING, intervalText);
    case 'FLOAT16':
      return byCell(FLOAT, halfFloat);
    default:
      return asStored(BYTES);
  }
}
