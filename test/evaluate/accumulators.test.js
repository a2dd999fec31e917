import { expect, test } from 'vitest';
import { bindAggregate, listAggregates } from '../../src/functions/aggregates/registry.js';
import { BIGINT, BOOLEAN, DOUBLE, STRING } from '../../src/types/sql-type.js';
import { randomFrom } from '../support/random.js';

const routineOf = (name, types) => bindAggregate(name, types, 'spark', false).routine;

function resultOver(routine, rows) {
  const accumulator = routine.createAccumulator(false);
  for (const args of rows) accumulator.add(args);
  return accumulator.result();
}

/** Argument types for a function, and a maker of rows. Where order matters, no value comes twice. */
function argumentsFor(name, { below, chance }) {
  let serial = 0;
  const double = () => (below(1e6) + ++serial / 1024) / 7;
  if (/^(BOOL|EVERY|ANY$|SOME|COUNT_IF)/.test(name)) return [[BOOLEAN], () => [chance(0.5)]];
  if (/^(BIT|APPROX|MIN$|MAX$|TRY)/.test(name)) return [[BIGINT], () => [BigInt(below(40) - 20) << 30n]];
  if (/AGG$/.test(name)) return [[STRING, STRING], () => [`text ${serial++}`, ', ']];
  if (/_BY$/.test(name)) return [[DOUBLE, BIGINT], () => [double(), chance(0.2) ? null : BigInt(below(5))]];
  if (name === 'PERCENTILE') return [[DOUBLE, DOUBLE], () => [double(), 0.3]];
  return /^CO(RR|VAR)/.test(name) ? [[DOUBLE, DOUBLE], () => [double(), double()]] : [[DOUBLE], () => [double()]];
}

test.each(listAggregates('spark').map(({ name }) => name))('retraction leaves no trace in %s', (name) => {
  const random = randomFrom(name.length);
  const [types, nextRow] = argumentsFor(name, random);
  const routine = routineOf(name, types);
  const accumulator = routine.createAccumulator(true);
  const rows = [];
  // Past a thousand rows floats are summed in another way, so the group grows across that size and back.
  for (const size of [20, 0, 1100, 900, 1050, 5, 0]) {
    while (rows.length !== size) {
      const at = random.below(rows.length);
      if (accumulator.replace && rows.length > 0 && random.chance(0.1)) {
        const [before] = rows.splice(at, 1, nextRow());
        accumulator.replace(before, rows[at]);
      } else if (rows.length === 0 || random.chance(rows.length < size ? 0.9 : 0.1)) {
        rows.push(nextRow());
        accumulator.add(rows.at(-1));
      } else {
        accumulator.retract(rows.splice(at, 1)[0]);
      }
      if (rows.length < 20 || rows.length === size) expect(accumulator.result()).toBe(resultOver(routine, rows));
    }
  }
  expect(accumulator.result()).toBe(routine.emptyResult);
  expect(accumulator.keptValues ?? 0).toBe(0);
});

const times = (count, value) => Array.from({ length: count }, () => [value]);

test('a large group of floats is summed exactly', () => {
  const sum = (rows) => resultOver(routineOf('SUM', [DOUBLE]), rows);
  expect(sum(times(10_000, 0.1))).toBe(1000);
  expect(sum([[1e300], [1e150], ...times(2000, 5e-324), [-1e300], [-1e150]])).toBe(2000 * 5e-324);
  expect(sum([...times(1000, 1.7e308), [3], ...times(1000, -1.7e308)])).toBe(3);
  expect(sum([...times(2000, 1), [Infinity]])).toBe(Infinity);
  expect(sum([...times(2000, 1), [Infinity], [-Infinity]])).toBe(NaN);
});

test('an infinity that is retracted is gone', () => {
  const accumulator = routineOf('SUM', [DOUBLE]).createAccumulator(true);
  for (const args of [[Infinity], [NaN], ...times(2000, 0.5)]) accumulator.add(args);
  for (const args of [[Infinity], [NaN]]) accumulator.retract(args);
  expect(accumulator.result()).toBe(1000);
});

test('the moments of a large group are exact even far from zero', () => {
  // A coin that shows 1 a quarter of the time.
  const rows = [...times(3000, 1e12), ...times(1000, 1e12 + 1)];
  const over = (name) => resultOver(routineOf(name, [DOUBLE]), rows);
  expect(over('VAR_POP')).toBe(3 / 16);
  expect(over('SKEWNESS')).toBeCloseTo(2 / Math.sqrt(3), 14);
  expect(over('KURTOSIS')).toBeCloseTo(-2 / 3, 14);
  expect(
    resultOver(
      routineOf('CORR', [DOUBLE, DOUBLE]),
      rows.map(([x]) => [x, -x]),
    ),
  ).toBe(-1);
});
