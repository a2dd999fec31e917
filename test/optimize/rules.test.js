import { describe, expect, test } from 'vitest';
import { applyRules, optimize } from '../../src/optimize/optimize.js';
import { foldConstants } from '../../src/optimize/rules/fold-constants.js';
import { guardJoinKeys } from '../../src/optimize/rules/guard-join-keys.js';
import { inputsOf } from '../../src/plan/walk.js';
import { Engine } from '../../src/session/engine.js';

const TABLES = ['a', 'b', 'c'].map((name) => `CREATE TABLE ${name}(k INT, v INT, f DOUBLE)`);

/** A query's plan as the builder makes it. */
async function planOf(sql, dialect = 'flink') {
  const engine = await Engine.open({ dialect });
  for (const statement of [...TABLES, sql]) await engine.run(statement);
  return engine.lastQuery.plan;
}

/** The tree in one line: scans by name with their columns, joins and set operations by type. */
function shapeOf(plan, { projections }) {
  if (plan.kind === 'scan') return `${plan.label}[${plan.schema.map(({ name }) => name).join('')}]`;
  if (plan.kind === 'values') return `values[${plan.rows.length}]`;
  const inputs = inputsOf(plan).map((input) => shapeOf(input, { projections }));
  if (plan.kind === 'project' && !projections) return inputs[0];
  const crosses = plan.type === 'inner' && plan.condition.kind === 'literal';
  return `${crosses ? 'cross' : (plan.type ?? plan.operator ?? plan.kind)}(${inputs.join(', ')})`;
}

function expectShapes(cases, options = {}) {
  test.each(cases)('%s', async (sql, shape) => {
    const plan = await planOf(sql, options.dialect);
    expect(shapeOf(optimize(plan, { optional: true }), options)).toBe(shape);
  });
}

describe('subqueries become joins with groups', () => {
  expectShapes([
    ['SELECT k FROM a WHERE k IN (SELECT k FROM b)', 'semi(a[k], aggregate(b[k]))'],
    ['SELECT k FROM a WHERE NOT EXISTS (SELECT * FROM b WHERE b.v = a.k)', 'anti(a[k], aggregate(b[v]))'],
    ['SELECT k FROM a WHERE k NOT IN (SELECT k FROM b)', 'anti(anti(a[k], aggregate(b[k])), aggregate(b[k]))'],
    ['SELECT k FROM a WHERE v = 1 OR k IN (SELECT k FROM b)', 'filter(mark(a[kv], aggregate(b[k])))'],
    ['SELECT k IN (SELECT k FROM b) FROM a', 'mark(mark(a[k], aggregate(b[k])), aggregate(b[k]))'],
    ['SELECT (SELECT COUNT(*) FROM b WHERE b.k = a.k) FROM a', 'left(a[k], aggregate(b[k]))'],
    ['SELECT (SELECT v FROM b WHERE b.k = a.k) FROM a', 'single(a[k], b[kv])'],
    ['SELECT k FROM a WHERE EXISTS (SELECT 1 FROM b WHERE b.k = a.k LIMIT 1)', 'semi(a[k], aggregate(b[k]))'],
    ['SELECT (SELECT SUM(v) FROM b WHERE b.k < a.k) FROM a', 'left(a[k], aggregate(inner(aggregate(a[k]), b[kv])))'],
    ['SELECT a.k FROM a, b WHERE b.k IN (SELECT k FROM c)', 'cross(a[k], semi(b[k], aggregate(c[k])))'],
  ]);
});

describe('a subquery runs row by row only if it must', () => {
  expectShapes([
    ['SELECT (SELECT v FROM b WHERE b.k = a.k ORDER BY v LIMIT 1) FROM a', 'apply(a[k], limit(sort(filter(b[kv]))))'],
  ]);
});

describe('filters move down', () => {
  expectShapes([
    ['SELECT a.k FROM a, b WHERE a.k = b.k AND b.v > 1', 'inner(a[k], filter(b[kv]))'],
    ['SELECT a.k FROM a LEFT JOIN b ON b.v > 1 WHERE a.k > 1', 'left(filter(a[k]), filter(b[v]))'],
    ['SELECT * FROM (SELECT k FROM a EXCEPT ALL SELECT k FROM b) WHERE k > 1', 'except(filter(a[k]), filter(b[k]))'],
    ['SELECT k FROM a GROUP BY k HAVING k > 1', 'aggregate(filter(a[k]))'],
  ]);
});

describe('filters stay', () => {
  expectShapes([
    ['SELECT a.k FROM a LEFT JOIN b ON a.k > 1 WHERE b.v IS NULL', 'filter(left(a[k], b[v]))'],
    ['SELECT * FROM (SELECT k FROM a LIMIT 1) WHERE k > 1', 'filter(limit(a[k]))'],
    ['SELECT k FROM a GROUP BY k HAVING COUNT(*) > 1', 'filter(aggregate(a[k]))'],
    ['SELECT a.k FROM a, b WHERE a.k = b.k AND 1 / a.k > 0', 'filter(inner(a[k], b[k]))'],
    ['SELECT * FROM (SELECT RAND() AS r FROM a EXCEPT SELECT f FROM b) WHERE RAND() < r', 'filter(except(a[], b[f]))'],
    ["SELECT f FROM a GROUP BY f HAVING CAST(f AS STRING) = '0.0'", 'filter(aggregate(a[f]))'],
  ]);
});

describe('joins are ordered', () => {
  expectShapes([
    ['SELECT 1 FROM a, b, c WHERE a.k = c.k AND b.k = c.k', 'inner(inner(a[k], c[k]), b[k])'],
    ['SELECT 1 FROM a, b, c WHERE b.k = c.k', 'cross(a[], inner(b[k], c[k]))'],
    ['SELECT 1 FROM a, b, c WHERE a.k = b.k AND b.k = c.k', 'inner(inner(a[k], b[k]), c[k])'],
  ]);
  expectShapes([['SELECT 1 FROM a, b, c WHERE a.k + 1 = c.k AND b.k = c.k', 'inner(inner(a[k], c[k]), b[k])']], {
    dialect: 'spark',
  });
});

describe('columns are pruned, unless they decide which rows are equal', () => {
  expectShapes([
    ['SELECT v FROM (TABLE a UNION ALL TABLE b)', 'union(a[v], b[v])'],
    ['SELECT v FROM (TABLE a UNION TABLE b)', 'union(a[kvf], b[kvf])'],
    ['SELECT k FROM (SELECT k, MAX(f) FROM a GROUP BY k, v)', 'aggregate(a[kv])'],
  ]);
});

describe('projections merge, unless work would be done twice', () => {
  expectShapes(
    [
      ['SELECT y + 1 FROM (SELECT k * 2 AS y FROM a)', 'project(a[k])'],
      ['SELECT y + y FROM (SELECT k * 2 AS y FROM a)', 'project(project(a[k]))'],
    ],
    { projections: true },
  );
});

describe('constants are folded', () => {
  expectShapes([
    ['SELECT k FROM a WHERE 1 + 1 = 2 OR k > 1', 'a[k]'],
    ['SELECT k FROM a WHERE CASE WHEN 1 = 2 THEN k > 1 ELSE FALSE END', 'values[0]'],
  ]);

  test.each(['SELECT k FROM a WHERE RAND() < k', 'SELECT CASE WHEN k > 1 THEN 1 / 0 END FROM a'])(
    'not in %s',
    async (sql) => {
      const folded = foldConstants(await planOf(sql));
      expect(foldConstants(folded)).toBe(folded);
      expect(JSON.stringify(folded.input.condition ?? folded.exprs)).toMatch(/"name":"(RAND|\/)"/);
    },
  );
});

test('the driver names a rule that breaks the plan', async () => {
  const plan = await planOf('SELECT k + 1 FROM a');
  const dropsTop = ({ input }) => input;
  const dropsColumns = (top) => ({ ...top, input: { ...top.input, schema: [] } });
  expect(() => applyRules(plan, [dropsTop])).toThrow("the rule dropsTop changed the result's columns");
  expect(() => applyRules(plan, [dropsColumns])).toThrow('the rule dropsColumns lost a column');
});

test.each([
  ['ABS(a.v) > 0 AND 10 / a.v = b.k', true],
  ['10 / a.v = b.k AND a.v <> 0', true],
  ['10 / a.v = b.k AND ABS(a.v) > 0', false],
  ['a.v <> 0 AND a.v = b.k', false],
  ['a.v <> b.v AND 10 / a.v = b.k', false],
  ['RAND() < a.f AND 10 / a.v = b.k', false],
])('a join key gets a guard in %s: %s', async (condition, fires) => {
  const plan = await planOf(`SELECT a.k FROM a FULL JOIN b ON ${condition}`, 'spark');
  expect(guardJoinKeys(plan) !== plan).toBe(fires);
});
