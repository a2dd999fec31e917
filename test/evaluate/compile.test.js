import { expect, test } from 'vitest';
import { batchOf } from '../../src/columns/batch.js';
import { readerOf } from '../../src/columns/vector.js';
import { SqlError } from '../../src/errors/sql-error.js';
import { compileExpr, compileFilter, evaluateConstant } from '../../src/evaluate/compile.js';
import { and, columnRef, compare, isNull, literal, not, or } from '../../src/plan/exprs.js';
import { newColumn } from '../../src/plan/operators.js';
import { BIGINT, BOOLEAN, BYTES, DOUBLE, decimal, INT, STRING } from '../../src/types/sql-type.js';
import { compareValues } from '../../src/types/value.js';
import { randomFrom } from '../support/random.js';

function table(types, rows) {
  const schema = types.map((type, i) => newColumn(`c${i}`, { type, nullable: true }));
  const batch = batchOf(types, rows);
  const run = (expr) => {
    const read = readerOf(compileExpr(expr, schema)(batch));
    return rows.map((_, row) => read(row));
  };
  return { columns: schema.map(columnRef), run, filter: (expr) => [...compileFilter(expr, schema)(batch)] };
}

const HOLDS = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

function compared(operator, a, b) {
  if (a === null || b === null) return operator === '<=>' ? a === b : null;
  return HOLDS[operator === '<=>' ? '=' : operator](compareValues(a, b));
}

const EDGES = [
  [BOOLEAN, [false, true]],
  [INT, [-(2 ** 31), -1, 0, 2 ** 31 - 1]],
  [BIGINT, [-(2n ** 63n), -(2n ** 32n), -1n, 0n, 2n ** 31n, 2n ** 32n, 2n ** 63n - 1n]],
  [decimal(38, 0), [-(10n ** 37n), -(2n ** 64n), -1n, 0n, 2n ** 31n, 2n ** 63n, 2n ** 64n, 2n ** 95n, 10n ** 37n]],
  [DOUBLE, [-Infinity, -1.5, -0, 0, 5e-324, Infinity, NaN]],
  [STRING, ['', 'a', 'a ', 'ab', 'b', 'é', '\uffff', '😀']],
  [BYTES, [[], [0], [0, 0], [255]].map((bytes) => Uint8Array.from(bytes))],
];

test.each(EDGES)('comparisons and IN lists of %j follow the order of values', (type, present) => {
  const values = [...present, null];
  const pairs = values.flatMap((a) => values.map((b) => [a, b]));
  const { columns, run } = table([type, type], pairs);
  const [left, right] = columns;
  for (const operator of [...Object.keys(HOLDS), '<=>']) {
    expect(run(compare(operator, left, right))).toEqual(pairs.map(([a, b]) => compared(operator, a, b)));
    for (const value of values) {
      expect(run(compare(operator, left, literal(value, type)))).toEqual(
        pairs.map(([a]) => compared(operator, a, value)),
      );
      expect(run(compare(operator, literal(value, type), right))).toEqual(
        pairs.map(([, b]) => compared(operator, value, b)),
      );
    }
  }
  for (const value of present) {
    const inList = (...items) => ({ kind: 'inList', type: BOOLEAN, operand: left, items });
    expect(run(inList(literal(value, type)))).toEqual(pairs.map(([a]) => compared('=', a, value)));
    expect(run(inList(literal(value, type), literal(null, type)))).toEqual(
      pairs.map(([a]) => compared('=', a, value) || null),
    );
  }
});

test('under IEEE rules NaN is only unequal', () => {
  const { columns, run } = table([DOUBLE], [[NaN], [1]]);
  const answers = Object.keys(HOLDS).map((operator) =>
    run({ ...compare(operator, columns[0], literal(NaN, DOUBLE)), ieee: true }),
  );
  expect(answers).toEqual(Object.keys(HOLDS).map((operator) => [operator === '<>', operator === '<>']));
});

const SPAN = { start: 3, end: 8 };
const tenOver = (operand) => ({
  kind: 'call',
  type: INT,
  nullable: true,
  args: [literal(10, INT), operand],
  span: SPAN,
  routine: {
    name: '/',
    canFail: true,
    apply([a, b]) {
      if (b === 0) throw new SqlError('data', 'Division by zero');
      return Math.trunc(a / b);
    },
  },
});

/** The plain meaning of an expression, a row at a time. */
function interpret(expr, cells) {
  const of = (operand) => interpret(operand, cells);
  const shortCircuit = (operands, decisive) => {
    let soFar = !decisive;
    for (const operand of operands) {
      const value = of(operand);
      if (value === decisive) return value;
      if (value === null) soFar = null;
    }
    return soFar;
  };
  const meanings = {
    column: () => cells.get(expr.id),
    literal: () => expr.value,
    call: () => (of(expr.args[1]) === null ? null : expr.routine.apply(expr.args.map(of))),
    and: () => shortCircuit(expr.args, false),
    or: () => shortCircuit(expr.args, true),
    not: () => compared('=', of(expr.operand), false),
    isNull: () => of(expr.operand) === null,
    compare: () => compared(expr.operator, of(expr.left), of(expr.right)),
    inList: () =>
      shortCircuit(
        expr.items.map((item) => compare('=', expr.operand, item)),
        true,
      ),
    case: () => of(expr.branches.find(({ when }) => of(when))?.result ?? expr.otherwise),
    coalesce: () => expr.args.reduce((found, arg) => found ?? of(arg), null),
  };
  return meanings[expr.kind]();
}

function randomExprs({ below, pick }, columns) {
  const several = (make) => Array.from({ length: 2 + below(5) }, make);
  const constant = () => literal(pick([0, 1, 2, null]), INT);
  const guarded = (x) => ({ when: compare('<>', x, literal(0, INT)), result: tenOver(x) });
  const number = (depth) =>
    pick([
      () => pick(columns),
      constant,
      ...(depth > 0
        ? [
            () => ({ kind: 'coalesce', type: INT, args: several(() => number(depth - 1)) }),
            () => ({
              kind: 'case',
              type: INT,
              branches: [{ when: truth(depth - 1), result: number(depth - 1) }, guarded(pick(columns))],
              otherwise: number(depth - 1),
            }),
          ]
        : []),
    ])();
  const truth = (depth) => {
    const x = pick(columns);
    return pick([
      () => compare(pick(Object.keys(HOLDS)), number(depth), number(depth)),
      () => isNull(number(depth)),
      () => or(several(() => compare('=', x, constant()))),
      () => ({ kind: 'inList', type: BOOLEAN, operand: x, items: several(() => number(0)) }),
      () => and([compare('<>', x, literal(0, INT)), compare('>', tenOver(x), literal(6, INT))]),
      ...(depth > 0
        ? [() => not(truth(depth - 1)), ...[and, or].map((join) => () => join(several(() => truth(depth - 1))))]
        : []),
    ])();
  };
  return { number, truth };
}

test('random expressions mean what they do row by row, and a guarded operand does not fail', () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = randomFrom(seed);
    const rows = Array.from({ length: random.pick([0, 1, 2, 40]) }, () =>
      [0, 1, 2].map(() => random.pick([0, 1, 2, null])),
    );
    const { columns, run, filter } = table([INT, INT, INT], rows);
    const meaning = (expr) => rows.map((row) => interpret(expr, new Map(columns.map(({ id }, i) => [id, row[i]]))));
    const { number, truth } = randomExprs(random, columns);
    const [value, condition] = [number(3), truth(3)];
    expect(run(value), `seed ${seed}`).toEqual(meaning(value));
    expect(run(condition), `seed ${seed}`).toEqual(meaning(condition));
    expect(filter(condition)).toEqual(meaning(condition).flatMap((holds, row) => (holds ? [row] : [])));
  }
});

test('a failure points at its call', () => {
  const { columns, run } = table([INT], [[1], [0]]);
  const failure = expect.objectContaining({ message: 'Division by zero', span: SPAN });
  expect(() => run(tenOver(columns[0]))).toThrow(failure);
  expect(() => evaluateConstant(tenOver(literal(0, INT)))).toThrow(failure);
});

test('5,000 ORs and 50,000 list items', () => {
  const { columns, filter } = table([INT], [[-1], [4999], [49_999], [50_000], [null]]);
  const numbers = (length) => Array.from({ length }, (_, i) => literal(i, INT));
  expect(filter(or(numbers(5000).map((number) => compare('<=>', columns[0], number))))).toEqual([1]);
  expect(filter({ kind: 'inList', type: BOOLEAN, operand: columns[0], items: numbers(50_000) })).toEqual([1, 2]);
});
