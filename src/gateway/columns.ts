import { flinkTypeName } from '../dialect/flink/type-names.js';
import { quoteName } from '../syntax/quote.js';
import { parserOf } from '../types/parse.js';
import * as types from '../types/sql-type.js';
import type { PresentValue } from '../types/value.js';
import type { LogicalType } from './operation.js';

export interface ClusterColumn extends types.Field {
  readonly typeName: string;
  /** Reads a cell of a page in JSON. Absent for a type that setsql lacks, whose cells are kept as Flink prints them. */
  readonly fromJson: CellReader | undefined;
  readonly fromText: CellReader;
}

export type CellReader = (cell: string) => PresentValue | undefined;

const SIMPLE_TYPES: Readonly<Record<string, types.SqlType>> = {
  NULL: types.NULL_TYPE,
  BOOLEAN: types.BOOLEAN,
  TINYINT: types.TINYINT,
  SMALLINT: types.SMALLINT,
  INTEGER: types.INT,
  BIGINT: types.BIGINT,
  FLOAT: types.FLOAT,
  DOUBLE: types.DOUBLE,
  DATE: types.DATE,
  INTERVAL_YEAR_MONTH: { kind: 'monthInterval', from: 'year', to: 'month' },
  INTERVAL_DAY_TIME: { kind: 'dayInterval', from: 'day', to: 'second' },
};

function sqlTypeOf({ type, length, precision, scale }: LogicalType): types.SqlType | undefined {
  switch (type) {
    case 'CHAR':
    case 'VARCHAR':
    case 'BINARY':
    case 'VARBINARY':
      return types.sized(type.toLowerCase() as types.SizedType['kind'], Number(length ?? types.UNBOUNDED));
    case 'DECIMAL':
      return types.decimal(Number(precision), Number(scale));
    case 'TIME_WITHOUT_TIME_ZONE':
      return types.time(Number(precision ?? 0));
    case 'TIMESTAMP_WITHOUT_TIME_ZONE':
      return types.timestamp(Number(precision ?? 6));
    case 'TIMESTAMP_WITH_LOCAL_TIME_ZONE':
      return types.zonedTimestamp(Number(precision ?? 6));
    default:
      return Object.hasOwn(SIMPLE_TYPES, type) ? SIMPLE_TYPES[type] : undefined;
  }
}

function typeNameOf(logical: LogicalType): string {
  const known = sqlTypeOf(logical);
  if (known) return flinkTypeName(known);
  const parts = [logical.elementType, logical.keyType, logical.valueType].flatMap((part) =>
    part ? typeNameOf(part) : [],
  );
  for (const { name, fieldType } of logical.fields ?? []) parts.push(`${quoteName(name)} ${typeNameOf(fieldType)}`);
  return parts.length > 0 ? `${logical.type}<${parts.join(', ')}>` : logical.type;
}

/** JSON gives a TIMESTAMP_LTZ in UTC, so in a session with another zone it too is kept as Flink prints it. */
export function columnOf(name: string, logical: LogicalType, inUtc: boolean): ClusterColumn {
  const column = { name, nullable: true, typeName: typeNameOf(logical) };
  const type = sqlTypeOf(logical);
  if (!type || ('zoned' in type && !inUtc)) {
    return { ...column, type: types.STRING, fromJson: undefined, fromText: (cell) => cell };
  }
  if (types.isInterval(type)) {
    // JSON gives months or milliseconds.
    const [count, zeros] = type.kind === 'monthInterval' ? [types.INT, ''] : [types.BIGINT, '000'];
    const parse = parserOf(count);
    return { ...column, type, fromJson: (cell) => parse(cell + zeros), fromText: parserOf(type) };
  }
  if (!types.isBinary(type)) return { ...column, type, fromJson: parserOf(type), fromText: parserOf(type) };
  return {
    ...column,
    type,
    fromJson: (cell) => Buffer.from(cell, 'base64'),
    fromText: (cell) => Buffer.from(cell.slice("x'".length, -1), 'hex'),
  };
}
