import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { twoWayDifference } from '../../src/batch/two-way-difference.js';
import { batchOf, rowsOf } from '../../src/columns/batch.js';
import { and, compare, isNull, literal, not } from '../../src/plan/exprs.js';
import { filter, join, keepColumns, newColumn } from '../../src/plan/operators.js';
import { BIGINT, BOOLEAN, DOUBLE, decimal, INT, STRING } from '../../src/types/sql-type.js';
import { compareValues } from '../../src/types/value.js';
import { modelGroups, modelJoin, modelSetOperation, modelSort } from './model.js';
import { aggregate, call, column, contextOf, limit, rowsFrom, scanOf, setOperation, sort, table } from './plans.js';

const KINDS = [
  [BOOLEAN, [false, true]],
  [INT, [0, 1, -1, 256, 2 ** 31 - 1, -(2 ** 31)]],
  [BIGINT, [0n, -1n, 2n ** 31n, 2n ** 32n, 2n ** 63n - 1n, -(2n ** 63n)]],
  [decimal(38, 0), [0n, -1n, 2n ** 64n, 2n ** 95n, 10n ** 38n - 1n, -(10n ** 37n)]],
  [DOUBLE, [0, -0, NaN, 1.1, 1.1000000001, -1.1, -1.1000000001, 5e-324, -5e-324, Infinity, -Infinity]],
  [STRING, ['', 'a', 'a\0', 'abc', 'abc\0', 'abcd', 'abcde', 'abcdefghi', 'é', '\uffff', '😀']],
];

const rowsOfKinds = (kinds, maxLength = 12) =>
  fc.array(fc.tuple(...kinds.map(([, values]) => fc.constantFrom(null, ...values))), { maxLength, size: 'max' });

/** Tables of one random shape, with values few enough to collide. */
const tables = (count, maxLength) =>
  fc.array(fc.constantFrom(...KINDS), { minLength: 1, maxLength: 3 }).chain((kinds) =>
    fc.record({
      types: fc.constant(kinds.map(([type]) => type)),
      inputs: fc.array(rowsOfKinds(kinds, maxLength), { minLength: count[0], maxLength: count[1] }),
    }),
  );

/** One byte sends everything to disk. */
const settings = fc.constantFrom({}, {}, {}, { memoryLimit: 1 });
const holds = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { numRuns, seed: 6 });

describe('against the model', () => {
  test('set operations', () =>
    holds(
      400,
      tables([2, 4], 20),
      fc.constantFrom('union', 'intersect', 'except'),
      fc.boolean(),
      settings,
      async ({ types, inputs }, operator, all, setting) => {
        const plan = setOperation(
          operator,
          all,
          inputs.map((rows) => table(types, rows, 5)),
        );
        expect(await rowsFrom(plan, setting)).toEqual(modelSetOperation(operator, all, inputs));
      },
    ));

  test('both differences at once', () =>
    holds(100, tables([2, 2], 20), settings, async ({ types, inputs }, setting) => {
      const [left, right] = inputs.map((rows) => table(types, rows).source.scan());
      const found = [[], []];
      for await (const { side, batch } of twoWayDifference(left, right, contextOf(setting)))
        found[side].push(...rowsOf(batch));
      expect(found).toEqual([inputs, inputs.toReversed()].map((pair) => modelSetOperation('except', true, pair)));
    }));

  const order = (a, b) => (a === null || b === null ? NaN : compareValues(a, b));
  const CONJUNCTS = [
    [(l, r) => compare('=', column(l, 0), column(r, 0)), (l, r) => order(l[0], r[0]) === 0],
    [(l, r) => compare('<=>', column(r, 1), column(l, 1)), (l, r) => l[1] === r[1]],
    [(l, r) => compare('<', column(l, 2), column(r, 2)), (l, r) => order(l[2], r[2]) < 0],
    [(l) => compare('>', column(l, 2), literal(0, INT)), (l) => order(l[2], 0) > 0],
    [(_, r) => not(isNull(column(r, 1))), (_, r) => r[1] !== null],
  ];
  const JOINED = [
    [DOUBLE, [0, -0, NaN]],
    [STRING, ['', 'abcde']],
    [INT, [0, 1, 2]],
  ];

  test.each(['inner', 'left', 'right', 'full', 'single', 'semi', 'anti', 'mark'])('%s joins', (type) =>
    holds(
      100,
      rowsOfKinds(JOINED),
      rowsOfKinds(JOINED),
      fc.subarray(CONJUNCTS),
      settings,
      async (leftRows, rightRows, conjuncts, setting) => {
        const [left, right] = [leftRows, rightRows].map((rows) => table([DOUBLE, STRING, INT], rows, 5));
        const result = rowsFrom(join(type, left, right, and(conjuncts.map(([expr]) => expr(left, right)))), setting);
        const expected = modelJoin(type, leftRows, rightRows, (l, r) => conjuncts.every(([, test]) => test(l, r)), 3);
        if (type === 'single' && expected.length > leftRows.length)
          await expect(result).rejects.toThrow('more than one row');
        else expect(await result).toEqual(expected);
      },
    ),
  );

  test('grouping', () =>
    holds(200, tables([1, 1], 40), fc.nat(2), settings, async ({ types, inputs: [rows] }, keyCount, setting) => {
      const input = table(types, rows, 7);
      const last = types.length - 1;
      const keys = types.slice(0, keyCount).map((_, i) => column(input, i));
      const value = [column(input, last)];
      const calls = [
        call('COUNT', []),
        call('COUNT', value, { distinct: true }),
        call('COUNT', value, { filter: isNull(column(input, 0)) }),
        call('MIN', value),
        call('MAX', value),
      ];
      const groups = keys.length > 0 ? modelGroups(rows, keys.length) : [{ key: [], rows }];
      const expected = groups.map(({ key, rows: members }) => {
        const present = members.filter((row) => row[last] !== null);
        const values = present.map((row) => [row[last]]);
        const counts = [members, modelGroups(values, 1), present.filter((row) => row[0] === null)];
        const first = (descending) => modelSort(values, [{ position: 0, descending }])[0]?.[0] ?? null;
        return [...key, ...counts.map(({ length }) => BigInt(length)), first(false), first(true)];
      });
      expect(await rowsFrom(aggregate(input, keys, calls), setting)).toEqual(expected);
    }));

  test('exact sums', () =>
    holds(50, fc.array(fc.bigInt({ min: -(10n ** 35n), max: 10n ** 35n }), { minLength: 1 }), async (wide) => {
      const rows = wide.map((value) => [value, value % 10n ** 18n, Number(BigInt.asIntN(32, value))]);
      const input = table([decimal(38, 0), decimal(18, 0), INT], rows);
      const sums = [0, 1, 2].map((i) => call('SUM', [column(input, i)]));
      const totals = [0, 1, 2].map((i) => rows.reduce((sum, row) => sum + BigInt(row[i]), 0n));
      expect(await rowsFrom(aggregate(input, [], sums))).toEqual([totals]);
    }));

  const directions = fc.array(fc.record({ descending: fc.boolean(), nullsFirst: fc.boolean() }), {
    minLength: 1,
    maxLength: 3,
  });

  test('sorting, whole or under a limit', () =>
    holds(
      200,
      tables([1, 1], 200),
      directions,
      fc.nat(5),
      fc.constantFrom(0, 3, Infinity, Infinity),
      async ({ types, inputs: [rows] }, ways, offset, count) => {
        const input = table(types, rows, 30);
        const keys = ways
          .slice(0, types.length)
          .map((way, position) => ({ ...way, position, expr: column(input, position) }));
        expect(await rowsFrom(limit(sort(input, keys), offset, count))).toEqual(
          modelSort(rows, keys).slice(offset, offset + count),
        );
      },
    ));
});

const numbers = (...values) =>
  table(
    [INT],
    values.map((value) => [value]),
  );

describe('a subquery applied to each row', () => {
  function apply(mode, input, inner) {
    const subquery = filter(inner, compare('>', column(inner, 0), column(input, 0)));
    const answer = newColumn('answer', { type: mode === 'exists' ? BOOLEAN : INT, nullable: true });
    return { kind: 'apply', schema: [...input.schema, answer], input, subquery, mode, reason: '' };
  }

  test('runs once for each distinct outer value', async () => {
    const inner = numbers(1, 2);
    const stats = new Map();
    const rows = await rowsFrom(apply('scalar', numbers(1, 2, 1, null, 2), inner), {}, stats);
    expect(rows).toEqual([
      [1, 2],
      [2, null],
      [1, 2],
      [null, null],
      [2, null],
    ]);
    expect(stats.get(inner).rows).toBe(3 * 2);
  });

  test('may have several rows only under EXISTS', async () => {
    expect(await rowsFrom(apply('exists', numbers(0, 2), numbers(1, 2)))).toEqual([
      [0, true],
      [2, false],
    ]);
    await expect(rowsFrom(apply('scalar', numbers(0), numbers(1, 2)))).rejects.toThrow('more than one row');
  });
});

test('rows that are only counted need no columns, whichever operators they come from', async () => {
  const [left, right] = [numbers(1, 1, 2, null), numbers(1, 3)];
  const matched = join('semi', left, right, compare('=', column(left, 0), column(right, 0)));
  const input = setOperation('union', true, [left, setOperation('except', true, [left, right]), matched]);
  expect(await rowsFrom(aggregate(input, [], [call('COUNT', [])]))).toEqual([[BigInt(4 + 3 + 2)]]);
});

test('DISTINCT under a limit reads only until it has enough rows', async () => {
  const endless = scanOf([INT], function* () {
    for (let n = 0; ; n++) yield batchOf([INT], Array(3000).fill([n >> 1]));
  });
  expect(await rowsFrom(limit(aggregate(endless, [column(endless, 0)], []), 1, 3))).toEqual([[1], [2], [3]]);
  const few = numbers(2, null, 2, 1);
  expect(await rowsFrom(limit(setOperation('union', false, [few, few]), 0, 9))).toEqual([[2], [null], [1]]);
});

test('a limit stops its input, and closes it', async () => {
  let closed = false;
  const endless = scanOf([], function* () {
    try {
      for (;;) yield { length: 2, columns: [] };
    } finally {
      closed = true;
    }
  });
  expect(await rowsFrom(limit(endless, 1, 4))).toHaveLength(4);
  expect(closed).toBe(true);
});

describe('large plans', () => {
  test.each([
    ['union', 5001],
    ['intersect', 1],
    ['except', 1],
  ])('%s of 5,000 inputs', async (operator, count) => {
    const inputs = Array.from({ length: 5000 }, (_, i) => numbers(-1, i));
    expect(await rowsFrom(setOperation(operator, false, inputs))).toHaveLength(count);
  });

  test('5,000 operators deep', async () => {
    let plan = numbers(-1);
    for (let i = 0; i < 2500; i++) {
      plan = setOperation('except', false, [setOperation('union', true, [plan, numbers(i)]), numbers(i - 1)]);
    }
    expect(await rowsFrom(plan)).toEqual([[2499]]);
  });

  test('2,000 columns that differ only in where the NULL is', async () => {
    const types = Array(2000).fill(INT);
    const rows = [0, 32, 1999, 32].map((at) => types.map((_, i) => (i === at ? null : 0)));
    const plan = setOperation('except', true, [table(types, rows), table(types, [rows[1]])]);
    expect(await rowsFrom(plan)).toEqual(rows.slice(0, 3));
  });

  test('rows with no column', async () => {
    const [three, one] = [numbers(1, 2, 3), numbers(4)].map((input) => keepColumns(input, []));
    expect(await rowsFrom(setOperation('except', true, [three, one]))).toEqual([[], []]);
    expect(await rowsFrom(join('inner', three, three, and([])))).toHaveLength(9);
  });
});
