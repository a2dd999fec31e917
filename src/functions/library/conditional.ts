import { BOOLEAN, STRING } from '../../types/sql-type.js';
import { compareValues, type Value } from '../../types/value.js';
import { type Definition, type Rewrite, sameAsFirst } from '../definition.js';
import { fail } from '../failures.js';

function extreme(name: string, sign: 1 | -1, word: string): Definition {
  const pick = (...values: Value[]): Value =>
    values.reduce((best, value) =>
      value !== null && (best === null || compareValues(value, best) * sign > 0) ? value : best,
    );
  return {
    name,
    help: `The ${word} value. Flink gives NULL if any is NULL; Spark skips NULLs`,
    params: { value: 'common', '...value': 'common' },
    returns: sameAsFirst,
    apply: pick,
    spark: { params: { a: 'common', b: 'common', '...more': 'common' }, seesNulls: true },
  };
}

const ONE_VALUE = { value: 'any' } as const;
const TWO_VALUES = { a: 'any', b: 'any' } as const;

const inSpark = (
  name: string,
  params: Definition['params'],
  rewrite: Rewrite,
  help: string,
  instead: string,
): Definition => ({
  name,
  only: 'spark',
  params,
  rewrite,
  help,
  instead,
});

const CAST_NAMES = 'BOOLEAN TINYINT SMALLINT INT BIGINT FLOAT DOUBLE DECIMAL STRING BINARY DATE TIMESTAMP'.split(' ');
const TRIED = { ADD: '+', SUBTRACT: '-', MULTIPLY: '*', DIVIDE: '/', MOD: '%' } as const;

export const CONDITIONAL: readonly Definition[] = [
  {
    name: 'COALESCE',
    help: 'The first value that is not NULL',
    params: { value: 'any', '...value': 'any' },
    rewrite: 'coalesce',
  },
  {
    name: 'IFNULL',
    aliases: { spark: ['NVL'] },
    help: 'a, or b if a is NULL',
    params: TWO_VALUES,
    rewrite: 'coalesce',
  },
  {
    name: 'IF',
    help: 'a if the condition is true, otherwise b',
    params: { condition: 'boolean', ...TWO_VALUES },
    rewrite: 'if',
  },
  { name: 'NULLIF', help: 'NULL if a = b, otherwise a', params: TWO_VALUES, rewrite: 'nullIf' },
  inSpark(
    'NVL2',
    { ...ONE_VALUE, ...TWO_VALUES },
    'ifPresent',
    'a if the value is not NULL, otherwise b',
    'IF(value IS NOT NULL, a, b)',
  ),
  inSpark('NULLIFZERO', ONE_VALUE, 'nullIfZero', 'NULL in place of 0', 'NULLIF(value, 0)'),
  inSpark('ZEROIFNULL', ONE_VALUE, 'zeroIfNull', '0 in place of NULL', 'COALESCE(value, 0)'),
  inSpark('ISNULL', ONE_VALUE, 'isNull', 'Whether the value is NULL', 'value IS NULL'),
  inSpark('ISNOTNULL', ONE_VALUE, 'isNotNull', 'Whether the value is not NULL', 'value IS NOT NULL'),
  inSpark(
    'EQUAL_NULL',
    TWO_VALUES,
    'notDistinct',
    'Whether a = b, with NULL equal to NULL',
    'a IS NOT DISTINCT FROM b',
  ),
  inSpark(
    'DECODE',
    { value: 'any', search: 'any', result: 'any', '...more': 'any' },
    'decode',
    'The result after the first search that equals the value, or the odd last argument',
    'CASE value WHEN search THEN result END',
  ),
  ...CAST_NAMES.map((name) => inSpark(name, ONE_VALUE, 'cast', `The value cast to ${name}`, `CAST(value AS ${name})`)),
  ...Object.entries(TRIED).map(([word, operator]) =>
    inSpark(
      `TRY_${word}`,
      TWO_VALUES,
      `try${operator}`,
      `a ${operator} b, or NULL where that fails`,
      `a ${operator} b`,
    ),
  ),
  extreme('GREATEST', 1, 'greatest'),
  extreme('LEAST', -1, 'least'),
  {
    name: 'ELT',
    help: 'The text at a position, counted from 1',
    params: { position: 'int', text: 'text', '...text': 'text' },
    returns: STRING,
    seesNulls: true,
    givesNull: true,
    apply: (position: number | null, ...texts: Value[]) => texts[(position ?? 0) - 1] ?? null,
    spark: {
      canFail: true,
      apply: (position: number | null, ...texts: Value[]) => {
        if (position === null) return null;
        return position >= 1 && position <= texts.length
          ? texts[position - 1]
          : fail(`ELT has no text at position ${position}`);
      },
    },
  },
  {
    name: 'ISNAN',
    only: 'spark',
    help: 'Whether the number is NaN',
    params: { number: 'double' },
    returns: BOOLEAN,
    seesNulls: true,
    apply: Number.isNaN,
  },
  {
    name: 'NANVL',
    only: 'spark',
    help: 'a, or b if a is NaN',
    params: { a: 'double', b: 'double' },
    returns: sameAsFirst,
    seesNulls: true,
    apply: (a: Value, b: Value) => (Number.isNaN(a) ? b : a),
  },
  {
    name: 'TYPEOF',
    help: "The name of the value's type",
    params: ONE_VALUE,
    returns: STRING,
    seesNulls: true,
    prepare:
      ({ types, nullable, semantics }) =>
      () =>
        semantics.typeName(types[0]) + (nullable[0] ? '' : ' NOT NULL'),
    spark: {
      prepare:
        ({ types, semantics }) =>
        () =>
          semantics.typeName(types[0]).toLowerCase().replace(', ', ','),
    },
  },
];
