import type { ConnectorTable } from '../../../catalog/objects.js';
import { vectorOf } from '../../../columns/build.js';
import { allocateBytes, allocateInts, bytesOf } from '../../../columns/memory.js';
import { fixedVector, isVariable, layoutOf, longsOf, type Vector, variableVector } from '../../../columns/vector.js';
import { checkLimit } from '../../../errors/limits.js';
import { SqlError } from '../../../errors/sql-error.js';
import { fromNanos, NANOS_PER_DAY } from '../../../types/calendar.js';
import { fitDecimal, powerOfTen } from '../../../types/decimal.js';
import { bitsOf, fitInteger } from '../../../types/integer.js';
import { parserOf } from '../../../types/parse.js';
import {
  type Field,
  isApproximate,
  isBinary,
  isInteger,
  isNumeric,
  isText,
  type SizedType,
  type SqlType,
  UNBOUNDED,
} from '../../../types/sql-type.js';
import type { Value } from '../../../types/value.js';
import type { Draws } from './draws.js';
import { choiceOption, countOption, durationOption, flagOption, optionOf } from './options.js';

/** Makes one column of a `datagen` table. */
export interface Generator {
  /** The options that it reads. */
  readonly keys: readonly string[];
  /** Finite for a sequence. */
  readonly rows: number;
  /** The most that one cell takes. */
  readonly cellBytes: number;
  make(first: number, length: number, draws: Draws): Vector;
}

type Make = Generator['make'];
type KeyOf = (option: string) => string;

const DEFAULT_LENGTH = 100;
const FIXED_BYTES = 16;

export function generatorOf(table: ConnectorTable, field: Field): Generator {
  const keys: string[] = [];
  const keyOf: KeyOf = (option) => keys[keys.push(`fields.${field.name}.${option}`) - 1];
  if (choiceOption(table, keyOf('kind'), ['random', 'sequence']) === 'sequence') {
    return { keys, cellBytes: FIXED_BYTES, ...sequence(table, field, keyOf) };
  }
  const { type } = field;
  const sized = isText(type) || isBinary(type) ? randomTexts(table, type as SizedType, keyOf) : undefined;
  const make = sized?.make ?? randomFixed(table, field, keyOf);
  const parseRate = (text: string): number | undefined => (text && +text >= 0 && +text <= 1 ? +text : undefined);
  const nullRate = optionOf(table, keyOf('null-rate'), 'a number from 0 to 1', parseRate) ?? 0;
  const cellBytes = sized?.cellBytes ?? FIXED_BYTES;
  return { keys, rows: Infinity, cellBytes, make: nullRate > 0 && field.nullable ? withNulls(make, nullRate) : make };
}

const cellByCell =
  (type: SqlType, cell: (draws: Draws, row: number) => Value): Make =>
  (first, length, draws) =>
    vectorOf(
      layoutOf(type),
      Array.from({ length }, (_, row) => cell(draws, first + row)),
    );

const nearestIn = (type: SqlType): ((value: number) => number) => (type.kind === 'float' ? Math.fround : Number);

function sequence(table: ConnectorTable, { name, type }: Field, keyOf: KeyOf): Pick<Generator, 'rows' | 'make'> {
  if (!isNumeric(type) && !isText(type)) throw new SqlError('type', `The sequence '${name}' must be numbers or text`);
  const toValue = (number: bigint): Value | undefined => {
    if (isText(type)) return String(number);
    if (type.kind === 'decimal') return fitDecimal(number, 0, type);
    return isInteger(type) ? fitInteger(number, type) : nearestIn(type)(Number(number));
  };
  const parse = (text: string): bigint | undefined =>
    /^[+-]?\d{1,38}$/.test(text) && toValue(BigInt(text)) !== undefined ? BigInt(text) : undefined;
  const [start, end] = ['start', 'end'].map((option) =>
    optionOf(table, keyOf(option), 'a whole number that fits the column', parse),
  );
  if (start === undefined || end === undefined || start > end) {
    throw new SqlError(
      'invalid',
      `The sequence '${name}' needs 'fields.${name}.start' and an 'end' that is not below it`,
    );
  }
  const rows = Number(end - start) + 1;
  if (!isInteger(type)) return { rows, make: cellByCell(type, (_, row) => toValue(start + BigInt(row)) as Value) };
  return {
    rows,
    make(first, length) {
      const vector = fixedVector(type.kind === 'bigint' ? 'int64' : 'int32', length);
      const from = start + BigInt(first);
      if (type.kind === 'bigint')
        for (let row = 0, longs = longsOf(vector); row < length; row++) longs[row] = from + BigInt(row);
      else for (let row = 0, number = Number(from); row < length; row++) vector.words[row] = number + row;
      return vector;
    },
  };
}

const GREATEST_FLOAT = 3.4028234663852886e38;

function rangeOf(type: SqlType): [Value, Value] {
  if (isApproximate(type)) return [0, type.kind === 'float' ? GREATEST_FLOAT : Number.MAX_VALUE];
  if (type.kind === 'decimal') return [0n, powerOfTen(type.precision) - 1n];
  const half = 1n << BigInt(bitsOf(type) - 1);
  return [-half, half - 1n];
}

function randomNumbers(table: ConnectorTable, { name, type }: Field, keyOf: KeyOf): Make {
  const [min, max] = rangeOf(type).map(
    (widest, i) =>
      optionOf(table, keyOf(i === 0 ? 'min' : 'max'), 'a number that fits the column', parserOf(type)) ?? widest,
  ) as (number | bigint)[];
  if (!(min <= max)) throw new SqlError('invalid', `'fields.${name}.min' must not be above 'fields.${name}.max'`);
  const [low, high] = [Number(min), Number(max)];
  if (isApproximate(type)) {
    const round = nearestIn(type);
    const between = (share: number): number => Math.min(Math.max(low * (1 - share) + high * share, low), high);
    return cellByCell(type, (draws) => round(between(draws.share())));
  }
  if (layoutOf(type) === 'int32') return cellByCell(type, (draws) => low + draws.below(high - low + 1));
  return cellByCell(type, (draws) => BigInt(min) + draws.bigBelow(BigInt(max) - BigInt(min) + 1n));
}

function randomFixed(table: ConnectorTable, field: Field, keyOf: KeyOf): Make {
  const { type } = field;
  const nanosNow = (draws: Draws, back = 0): bigint => BigInt(draws.now - draws.below(back)) * 1_000_000n;
  const cut = (nanos: bigint, precision: number): bigint => nanos - (nanos % powerOfTen(9 - precision));
  switch (type.kind) {
    case 'boolean':
      return cellByCell(type, (draws) => draws.below(2) === 0);
    case 'date':
      return cellByCell(type, (draws) => Number(nanosNow(draws) / NANOS_PER_DAY));
    case 'time':
      return cellByCell(type, (draws) => cut(nanosNow(draws) % NANOS_PER_DAY, type.precision));
    case 'timestamp': {
      const maxPast = durationOption(table, keyOf('max-past')) ?? 0;
      return cellByCell(type, (draws) => fromNanos(cut(nanosNow(draws, maxPast), type.precision), type));
    }
    default:
      if (isNumeric(type)) return randomNumbers(table, field, keyOf);
      throw new SqlError('type', `datagen cannot make values for the column '${field.name}'`);
  }
}

const HEX_DIGITS = Buffer.from('0123456789abcdef');

function randomTexts(table: ConnectorTable, type: SizedType, keyOf: KeyOf): Pick<Generator, 'cellBytes' | 'make'> {
  const varying = type.kind === 'varchar' || type.kind === 'varbinary';
  const declared = type.length === UNBOUNDED ? DEFAULT_LENGTH : type.length;
  const lengthKey = keyOf('length');
  const cellBytes = countOption(table, lengthKey, 1) ?? declared;
  if (varying ? cellBytes > type.length : cellBytes !== type.length) {
    throw new SqlError('invalid', `The option '${lengthKey}' does not fit the column's length of ${type.length}`);
  }
  checkLimit('cellBytes', cellBytes);
  const varies = varying && flagOption(table, keyOf('var-len'));
  const make: Make = (_first, length, draws) => {
    const words = allocateInts(Math.ceil((length * cellBytes) / 4));
    for (let at = 0; at < words.length; at++) words[at] = draws.word();
    const bytes = bytesOf(words);
    if (isText(type)) for (let at = 0; at < bytes.length; at++) bytes[at] = HEX_DIGITS[bytes[at] & 15];
    const [starts, ends] = [allocateInts(length), allocateInts(length)];
    for (let row = 0; row < length; row++) {
      starts[row] = row * cellBytes;
      ends[row] = starts[row] + (varies ? 1 + draws.below(cellBytes) : cellBytes);
    }
    return variableVector(isText(type) ? 'text' : 'bytes', null, starts, ends, bytes);
  };
  return { cellBytes, make };
}

function withNulls(make: Make, rate: number): Make {
  return (first, length, draws) => {
    const vector = make(first, length, draws);
    const nulls = allocateBytes(length);
    for (let row = 0; row < length; row++) nulls[row] = Number(draws.share() < rate);
    if (!isVariable(vector)) return fixedVector(vector.layout, length, nulls, vector.words);
    return variableVector(vector.layout, nulls, vector.starts, vector.ends, vector.bytes);
  };
}
