import { intervalFields } from '../../types/interval.js';
import {
  BIGINT,
  BYTES,
  isBinary,
  isInterval,
  isText,
  SMALLINT,
  type SqlType,
  sized,
  TINYINT,
  time,
  timestamp,
  UNBOUNDED,
  zonedTimestamp,
} from '../../types/sql-type.js';
import { inRange, SHARED_TYPE_WORDS, type TypeWord } from '../type-words.js';

const char: TypeWord = (length = 1) => sized('char', length);

export const SPARK_TYPE_WORDS: Readonly<Record<string, TypeWord>> = {
  ...SHARED_TYPE_WORDS,
  BYTE: TINYINT,
  SHORT: SMALLINT,
  LONG: BIGINT,
  CHAR: char,
  CHARACTER: char,
  VARCHAR: (length = UNBOUNDED) => sized('varchar', length),
  BINARY: BYTES,
  TIME: (precision = 6) => time(inRange(precision, 0, 6, 'precision')),
  TIMESTAMP: zonedTimestamp(6),
  TIMESTAMP_LTZ: zonedTimestamp(6),
  'TIMESTAMP WITH LOCAL TIME ZONE': zonedTimestamp(6),
  TIMESTAMP_NTZ: timestamp(6),
  'TIMESTAMP WITHOUT TIME ZONE': timestamp(6),
};

export function sparkTypeName(type: SqlType): string {
  if (isText(type)) return 'STRING';
  if (isBinary(type)) return 'BINARY';
  if (isInterval(type)) return `INTERVAL ${intervalFields(type)}`;
  if (type.kind === 'decimal') return `DECIMAL(${type.precision}, ${type.scale})`;
  if (type.kind === 'time') return `TIME(${type.precision})`;
  if (type.kind === 'timestamp') return type.zoned ? 'TIMESTAMP' : 'TIMESTAMP_NTZ';
  return type.kind === 'null' ? 'VOID' : type.kind.toUpperCase();
}

export function sparkDeclaredTypeName(type: SqlType): string {
  const hasLength = (type.kind === 'char' || type.kind === 'varchar') && type.length !== UNBOUNDED;
  return hasLength ? `${type.kind.toUpperCase()}(${type.length})` : sparkTypeName(type);
}
