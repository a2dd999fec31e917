import type { SchemaElement } from 'hyparquet';
import { unreachable } from '../../errors/sql-error.js';
import type { DecimalType, Field, SqlType } from '../../types/sql-type.js';

type Storage = Omit<SchemaElement, 'name'>;

/** How a column is written. Every column is optional, as in Spark's files. */
export function elementOf({ name, type }: Field, needsInt96: boolean): SchemaElement {
  return { name, repetition_type: 'OPTIONAL', ...(needsInt96 ? { type: 'INT96' } : storageOf(type)) };
}

function storageOf(type: SqlType): Storage {
  switch (type.kind) {
    case 'null':
      return { type: 'INT32', logical_type: { type: 'NULL' } };
    case 'boolean':
      return { type: 'BOOLEAN' };
    case 'tinyint':
      return { type: 'INT32', converted_type: 'INT_8' };
    case 'smallint':
      return { type: 'INT32', converted_type: 'INT_16' };
    case 'int':
    case 'monthInterval':
      return { type: 'INT32' };
    case 'bigint':
    case 'dayInterval':
      return { type: 'INT64' };
    case 'float':
      return { type: 'FLOAT' };
    case 'double':
      return { type: 'DOUBLE' };
    case 'decimal':
      return decimalStorage(type);
    case 'char':
    case 'varchar':
      return { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } };
    case 'binary':
    case 'varbinary':
      return { type: 'BYTE_ARRAY' };
    case 'date':
      return { type: 'INT32', converted_type: 'DATE', logical_type: { type: 'DATE' } };
    case 'time':
    case 'timestamp': {
      const unit = type.precision <= 6 ? 'MICROS' : 'NANOS';
      const name = type.kind === 'time' ? 'TIME' : 'TIMESTAMP';
      return {
        type: 'INT64',
        converted_type: unit === 'MICROS' ? `${name}_MICROS` : undefined,
        logical_type: { type: name, unit, isAdjustedToUTC: type.zoned === true },
      };
    }
    default:
      return unreachable(type);
  }
}

function decimalStorage({ precision, scale }: DecimalType): Storage {
  const annotation: Storage = {
    converted_type: 'DECIMAL',
    precision,
    scale,
    logical_type: { type: 'DECIMAL', precision, scale },
  };
  if (precision <= 18) return { type: precision <= 9 ? 'INT32' : 'INT64', ...annotation };
  // The fewest bytes that hold the digits and a sign, which is what Flink's and Spark's readers expect.
  return { type: 'FIXED_LEN_BYTE_ARRAY', type_length: Math.ceil((precision * Math.log2(10) + 1) / 8), ...annotation };
}
