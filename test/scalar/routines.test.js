// The optimizer and the executors trust what a routine says of itself, so every one is held to it.
import { describe, expect, test } from 'vitest';
import { batchOf } from '../../src/columns/batch.js';
import { layoutOf, valueAt } from '../../src/columns/vector.js';
import { dialectNamed } from '../../src/dialect/dialects.js';
import { SqlError } from '../../src/errors/sql-error.js';
import { compileExpr } from '../../src/evaluate/compile.js';
import { listFunctions } from '../../src/functions/registry.js';
import { canFail, isVolatile, mapOperands } from '../../src/plan/exprs.js';
import { formatValue } from '../../src/types/format.js';
import { bitsOf } from '../../src/types/integer.js';
import { isInteger } from '../../src/types/sql-type.js';
import { randomFrom } from '../support/random.js';
import { bindOver, SAMPLES } from './samples.js';

/** Raise it for a longer search. */
const EFFORT = Number(process.env.FUZZ_EFFORT ?? 1);

const JS_TYPES = { boolean: 'boolean', int32: 'number', float64: 'number', text: 'string', bytes: 'object' };

function fitsType(value, type) {
  if (typeof value !== (JS_TYPES[layoutOf(type)] ?? 'bigint')) return false;
  if (layoutOf(type) === 'int32' && (value | 0) !== value) return false;
  if (isInteger(type) || layoutOf(type) === 'int64') {
    if (BigInt.asIntN(bitsOf(type), BigInt(value)) !== BigInt(value)) return false;
  }
  if (type.kind === 'decimal') return (value < 0n ? -value : value) <= 10n ** BigInt(type.precision);
  if (type.kind === 'float') return Object.is(Math.fround(value), value);
  return typeof value !== 'string' || value.isWellFormed();
}

/** The same expression with no kernel, and with each routine's results checked against its type. */
function rowByRow(original) {
  const expr = mapOperands(original, rowByRow);
  if (expr.kind !== 'call') return expr;
  const apply = (args) => {
    const value = expr.routine.apply(args);
    if (value !== null && !fitsType(value, expr.type)) throw new Error(`${value} is no ${expr.type.kind}`);
    return value;
  };
  return { ...expr, routine: { ...expr.routine, kernel: undefined, apply } };
}

function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof SqlError) return error;
    throw error;
  }
}

function checkRows({ expr, schema }, rows, { style }) {
  const [slow, fast] = [rowByRow(expr), expr].map((form) => compileExpr(form, schema));
  const batchFor = (some) =>
    batchOf(
      schema.map(({ type }) => type),
      some,
    );
  const show = (value) =>
    value instanceof SqlError ? value.message : value === null ? null : formatValue(value, expr.type, style);
  const answered = [];
  for (const row of rows) {
    const fault = (message) => new Error(`${message}, for ${row.join(', ')}`);
    const [wanted, got] = [slow, fast].map((evaluate) => attempt(() => valueAt(evaluate(batchFor([row])), 0)));
    if (wanted?.code === 'data' && !canFail(expr)) throw fault('It failed, and said that it cannot');
    if (wanted === null && !expr.nullable && !row.includes(null)) throw fault('It gave NULL, and said that it cannot');
    if (isVolatile(expr)) continue;
    if (show(wanted) !== show(got)) throw fault(`The kernel gave ${show(got)}, not ${show(wanted)}`);
    if (!(wanted instanceof SqlError)) answered.push({ row, shown: show(wanted) });
  }
  const together = fast(batchFor(answered.map(({ row }) => row)));
  if (answered.some(({ shown }, i) => shown !== show(valueAt(together, i))))
    throw new Error('A column of rows differs');
}

/** Gives the faults found, or `undefined` if the expression does not take these types. */
function faultsOf(text, samples, dialectName, random, count) {
  const types = samples.map(([type]) => type);
  const bound = attempt(() => bindOver(text, types, dialectName));
  if (bound instanceof SqlError) return undefined;
  const rows = Array.from({ length: count }, () =>
    samples.map(([, values]) => (random.chance(0.1) ? null : random.pick(values))),
  );
  try {
    checkRows(bound, rows, dialectNamed(dialectName));
    return [];
  } catch (error) {
    return [`${text} over ${types.map(({ kind }) => kind)}: ${error.message}`];
  }
}

const OF_ONE = [
  ...[
    '-c0',
    '~c0',
    'c0 % 2',
    'c0 / 2',
    'c0 % 0.7',
    'EXTRACT(SECOND FROM c0)',
    'EXTRACT(WEEK FROM c0)',
    'CEIL(c0 TO MONTH)',
    'TRIM(LEADING FROM c0)',
  ],
  ...['%', 'a%', '%b ', '%😀%', 'W%n%t', 'a', '%a%a%'].map((pattern) => `c0 LIKE '${pattern}'`),
  ...['ROUND(c0, 1)', 'ROUND(c0, -1)', 'CEIL(c0, -2)', 'TIMESTAMPADD(MONTH, 1, c0)'],
  ...['BOOLEAN', 'TINYINT', 'INT', 'BIGINT', 'DECIMAL(4, 1)', 'DECIMAL(20, 3)', 'FLOAT', 'DOUBLE', 'CHAR(3)', 'STRING']
    .concat('BINARY(2)', 'DATE', 'TIME', 'TIMESTAMP', 'INTERVAL DAY')
    .flatMap((type) => [`CAST(c0 AS ${type})`, `TRY_CAST(c0 AS ${type})`]),
];

const OF_TWO = [
  ...['+', '-', '*', '/', '%', '||', '&', '=', '<', 'LIKE', 'SIMILAR TO'].map((operator) => `c0 ${operator} c1`),
  'TIMESTAMPDIFF(MONTH, c0, c1)',
];

const FUNCTIONS = [
  ...new Set(
    ['flink', 'spark'].flatMap(listFunctions).flatMap(({ name, family }) => (family === 'Aggregates' ? [] : [name])),
  ),
];
const USUAL = SAMPLES.filter(([{ kind }]) => kind === 'varchar' || kind === 'int');

describe.each(['flink', 'spark'])('in the %s dialect', (dialect) => {
  test('operators and casts keep their word for every type', () => {
    const random = randomFrom(1);
    const results = [
      ...OF_ONE.flatMap((text) => SAMPLES.map((sample) => faultsOf(text, [sample], dialect, random, 5 * EFFORT))),
      ...OF_TWO.flatMap((text) =>
        SAMPLES.flatMap((a) => SAMPLES.map((b) => faultsOf(text, [a, b], dialect, random, 3 * EFFORT))),
      ),
    ].filter(Boolean);
    expect(results.length).toBeGreaterThan(1000);
    expect(results.flat()).toEqual([]);
  }, 600_000);

  test('functions keep their word for values at the edges', () => {
    const random = randomFrom(2);
    const results = FUNCTIONS.flatMap((name) =>
      Array.from({ length: 10 * EFFORT }, (_, round) => {
        const samples = Array.from({ length: [1, 2, 3, 1, 2, 3, 4, 0, 6, 1][round % 10] }, () =>
          random.pick(random.chance(0.5) ? USUAL : SAMPLES),
        );
        return faultsOf(`\`${name}\`(${samples.map((_, i) => `c${i}`)})`, samples, dialect, random, 4);
      }),
    ).filter(Boolean);
    expect(results.length).toBeGreaterThan(250);
    expect(results.flat()).toEqual([]);
  }, 600_000);
});
