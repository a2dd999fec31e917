import { intervalFields } from '../../types/interval.js';
import {
  BYTES,
  DOUBLE,
  isInterval,
  type SizedType,
  type SqlType,
  sized,
  time,
  timestamp,
  UNBOUNDED,
  zonedTimestamp,
} from '../../types/sql-type.js';
import { inRange, SHARED_TYPE_WORDS, type TypeWord } from '../type-words.js';

const withLength =
  (kind: SizedType['kind']): TypeWord =>
  (length = kind.startsWith('var') ? UNBOUNDED : 1) =>
    sized(kind, inRange(length, 0, UNBOUNDED, 'length'));

const withPrecision =
  (make: (precision: number) => SqlType, usual: number): TypeWord =>
  (precision = usual) =>
    make(inRange(precision, 0, 9, 'precision'));

/** Flink keeps a time of day in milliseconds, whatever was asked for. */
const flinkTime = (precision: number): SqlType => time(Math.min(precision, 3));

export const FLINK_TYPE_WORDS: Readonly<Record<string, TypeWord>> = {
  ...SHARED_TYPE_WORDS,
  'DOUBLE PRECISION': DOUBLE,
  CHAR: withLength('char'),
  CHARACTER: withLength('char'),
  VARCHAR: withLength('varchar'),
  'CHAR VARYING': withLength('varchar'),
  'CHARACTER VARYING': withLength('varchar'),
  BINARY: withLength('binary'),
  VARBINARY: withLength('varbinary'),
  BYTES,
  TIME: withPrecision(flinkTime, 0),
  'TIME WITHOUT TIME ZONE': withPrecision(flinkTime, 0),
  TIMESTAMP: withPrecision(timestamp, 6),
  'TIMESTAMP WITHOUT TIME ZONE': withPrecision(timestamp, 6),
  TIMESTAMP_LTZ: withPrecision(zonedTimestamp, 6),
  'TIMESTAMP WITH LOCAL TIME ZONE': withPrecision(zonedTimestamp, 6),
};

export function flinkTypeName(type: SqlType): string {
  const word = type.kind.toUpperCase();
  if (isInterval(type)) return `INTERVAL ${intervalFields(type)}`;
  if ('scale' in type) return `DECIMAL(${type.precision}, ${type.scale})`;
  if ('precision' in type) return `${word}${type.zoned ? '_LTZ' : ''}(${type.precision})`;
  if (!('length' in type)) return word;
  if (type.length === UNBOUNDED && type.kind === 'varchar') return 'STRING';
  return type.length === UNBOUNDED && type.kind === 'varbinary' ? 'BYTES' : `${word}(${type.length})`;
}
