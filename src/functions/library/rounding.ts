import { decimalToNumber, exactNumber, fitDecimal, powerOfTen, type Rounding, rescale } from '../../types/decimal.js';
import { absolute, saturateFloat, type Whole, wrapInteger } from '../../types/integer.js';
import {
  BIGINT,
  DOUBLE,
  decimal,
  isApproximate,
  isInteger,
  MAX_DECIMAL_PRECISION,
  type SqlType,
  scaleOf,
} from '../../types/sql-type.js';
import { wholeDigits } from '../casts/to-number.js';
import { type Apply, type Behaviour, type CallSite, type Definition, sameAsFirst } from '../definition.js';
import { overflow } from '../failures.js';
import { narrowing } from '../operators/arithmetic.js';

/** No double has a digit further from the point than this. */
const FARTHEST_PLACE = 400;

const capped = (whole: number, scale: number): SqlType =>
  decimal(Math.min(whole + scale, MAX_DECIMAL_PRECISION), scale);

/** Rounds any number to so many places after the point, or before it if negative. */
function rounder(rounding: Rounding): (call: CallSite, result: SqlType) => Apply {
  return ({ types: [type], semantics }, result) => {
    const narrow = narrowing(result, semantics);
    return (value: Whole, places = 0) => {
      const exact = exactNumber(value, type);
      if (!exact) return isApproximate(result) ? value : null;
      const kept = Math.max(Math.min(places, exact.scale), -FARTHEST_PLACE);
      const rounded = rescale(rescale(exact.unscaled, exact.scale, kept, rounding), kept, exact.scale);
      if (isInteger(result)) return narrow(rounded);
      if (result.kind === 'decimal') return fitDecimal(rounded, exact.scale, result) ?? overflow(result, semantics);
      const number = decimalToNumber(rounded, exact.scale);
      return result.kind === 'float' ? Math.fround(number) : number;
    };
  };
}

function flinkRounded({ types: [type], constants }: CallSite): SqlType {
  const places = constants.length > 1 ? constants[1] : 0;
  if (type.kind !== 'decimal' || typeof places !== 'number' || places >= type.scale) return type;
  return capped(wholeDigits(type) + 1, Math.max(places, 0));
}

function sparkRounded({ types: [type], constants }: CallSite): SqlType {
  if (type.kind !== 'decimal') return type;
  const places = constants.length > 1 && constants[1] === undefined ? type.scale : Number(constants[1] ?? 0);
  return capped(Math.max(wholeDigits(type), -places) + 1, Math.max(Math.min(places, type.scale), 0));
}

const toPlaces = (rounding: Rounding): Behaviour => ({
  params: { number: 'number', 'places?': 'int' },
  canFail: true,
  prepare: rounder(rounding),
});

/** The decimal that Spark turns any other number into before it rounds to places. */
const AS_DECIMAL: Readonly<Record<string, SqlType>> = {
  bigint: decimal(20, 0),
  float: decimal(14, 7),
  double: decimal(30, 15),
};

const asSparkDecimal = (type: SqlType): SqlType =>
  AS_DECIMAL[type.kind] ?? decimal(wholeDigits(type) + scaleOf(type), scaleOf(type));

function sparkWhole({ types: [type] }: CallSite): SqlType {
  if (type.kind !== 'decimal') return BIGINT;
  return type.scale > 0 ? capped(wholeDigits(type) + 1, 0) : type;
}

function wholeRounder(rounding: 'floor' | 'ceiling', type: SqlType, result: SqlType): Apply {
  const onFloat = rounding === 'floor' ? Math.floor : Math.ceil;
  if (isApproximate(result)) return onFloat;
  if (isApproximate(type)) return (value: number) => saturateFloat(onFloat(value), 64);
  if (type.kind === 'decimal') return (value: bigint) => rescale(value, type.scale, 0, rounding);
  return (value: Whole) => wrapInteger(BigInt(value), result);
}

/** FLOOR or CEIL, and Spark's form of it with a number of places. */
function toWhole(name: string, rounding: 'floor' | 'ceiling', aliases: string[]): Definition[] {
  const help = `Rounded ${rounding === 'floor' ? 'down' : 'up'} to a whole number`;
  return [
    {
      name,
      aliases: { flink: aliases, spark: aliases },
      help,
      params: { number: 'number' },
      returns: ({ types: [type] }) => (type.kind === 'decimal' ? decimal(type.precision, 0) : type),
      prepare: ({ types }, result) => wholeRounder(rounding, types[0], result),
      spark: { returns: sparkWhole },
    },
    {
      name,
      aliases: { spark: aliases },
      only: 'spark',
      help,
      ...toPlaces(rounding),
      params: { number: 'number', places: 'int' },
      returns: (call) => sparkRounded({ ...call, types: [asSparkDecimal(call.types[0])] }),
      constantAt: 1,
      givesNull: true,
    },
  ];
}

const absoluteValue = ({ types: [type], semantics }: CallSite): Apply => {
  if (isApproximate(type)) return Math.abs;
  const narrow = narrowing(type, semantics);
  return type.kind === 'decimal' ? absolute : (value: Whole) => narrow(absolute(BigInt(value)));
};

const ABS: Definition = {
  name: 'ABS',
  help: 'The number without its sign',
  params: { number: 'number' },
  returns: sameAsFirst,
  prepare: absoluteValue,
  spark: { canFail: true },
};

export const ROUNDING: readonly Definition[] = [
  ABS,
  { ...ABS, only: 'spark', params: { interval: 'interval' } },
  {
    name: 'SIGN',
    aliases: { spark: ['SIGNUM'] },
    help: '-1, 0 or 1, by the sign of the number',
    params: { number: 'number' },
    returns: ({ types: [type] }) =>
      type.kind === 'decimal' && !wholeDigits(type) ? capped(1, Math.min(type.scale, MAX_DECIMAL_PRECISION - 1)) : type,
    prepare: (_, result) => (value: Whole) =>
      typeof value === 'number' ? Math.sign(value) : BigInt(Math.sign(Number(value))) * powerOfTen(scaleOf(result)),
    spark: { params: { number: 'double' }, returns: DOUBLE },
  },
  ...toWhole('FLOOR', 'floor', []),
  ...toWhole('CEIL', 'ceiling', ['CEILING']),
  {
    name: 'ROUND',
    help: 'Rounded, with halves away from zero',
    ...toPlaces('halfUp'),
    returns: flinkRounded,
    spark: { returns: sparkRounded, constantAt: 1 },
  },
  {
    name: 'BROUND',
    only: 'spark',
    help: 'Rounded, with halves to the even digit',
    ...toPlaces('halfEven'),
    returns: sparkRounded,
    constantAt: 1,
  },
  { name: 'TRUNCATE', only: 'flink', help: 'Rounded towards zero', ...toPlaces('down'), returns: flinkRounded },
];
