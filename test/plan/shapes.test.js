import { describe, expect, test } from 'vitest';
import { openCatalog } from '../../src/catalog/open.js';
import { dialectNamed } from '../../src/dialect/dialects.js';
import { planQuery } from '../../src/plan/build/plan-query.js';
import { explainPlan } from '../../src/plan/explain.js';
import { inputsOf } from '../../src/plan/walk.js';
import { parseQuery } from '../../src/syntax/parse.js';

const dialect = dialectNamed('flink');

async function planOf(sql) {
  const environment = { dialect, strict: false, catalog: await openCatalog({}), parameters: [] };
  return planQuery(parseQuery(sql, dialect.lexer), environment);
}

function setShape(plan) {
  if (plan.kind !== 'setOperation') return inputsOf(plan).map(setShape).join() || '_';
  return `${plan.operator}${plan.all ? ' all' : ''}(${plan.inputs.map(setShape).join(' ')})`;
}

describe('a chain of set operators', () => {
  test.each([
    ['1 UNION 2 UNION 3', 'union(_ _ _)'],
    ['1 UNION 2 UNION ALL 3', 'union all(union(_ _) _)'],
    ['1 UNION 2 UNION ALL 3 UNION ALL 4 UNION 5', 'union(_ _ _ _ _)'],
    ['1 INTERSECT ALL 2 INTERSECT 3', 'intersect(_ _ _)'],
    ['1 EXCEPT ALL 2 EXCEPT ALL 3', 'except all(_ _ _)'],
    ['1 EXCEPT ALL 2 EXCEPT 3', 'except(except all(_ _) _)'],
    ['1 EXCEPT (2 EXCEPT 3)', 'except(_ except(_ _))'],
    ['1 UNION 2 INTERSECT 3', 'union(_ intersect(_ _))'],
    ['1 EXCEPT 2 EXCEPT 3e0', 'except(except(_ _) _)'],
  ])('%s is %s', async (chain, shape) => {
    expect(setShape(await planOf(chain.replace(/\b\d/g, 'SELECT $&')))).toBe(shape);
  });
});

describe('EXPLAIN', () => {
  const explained = async (sql) => explainPlan(await planOf(sql), dialect).split('\n');

  test('draws every operator, with namesakes numbered', async () => {
    const sql = `SELECT a.x, COUNT(DISTINCT b.x) FILTER (WHERE b.x IS NOT NULL) AS n
      FROM (VALUES (1), (2)) a(x) LEFT JOIN (VALUES (3)) b(x) ON a.x < b.x GROUP BY a.x
      EXCEPT ALL SELECT 1, id FROM range(2) ORDER BY n DESC NULLS FIRST OFFSET 1`;
    expect(await explained(sql)).toEqual([
      'Limit(offset=[1], fetch=[unlimited])',
      '+- Sort(orderBy=[n DESC NULLS FIRST])',
      '   +- Minus(all=[true], fields=[x, n])',
      '      :- Calc(select=[x, count AS n])',
      '      :  +- GroupAggregate(groupBy=[x], select=[x, COUNT(DISTINCT x0) FILTER x0 IS NOT NULL AS count])',
      '      :     +- Join(joinType=[LeftOuterJoin], where=[(x < x0)], select=[x, x0])',
      '      :        :- Values(tuples=[(1), (2)], fields=[x])',
      '      :        +- Values(tuples=[(3)], fields=[x])',
      '      +- Calc(select=[1 AS EXPR$0, id])',
      '         +- TableSourceScan(table=[range], fields=[id])',
    ]);
  });

  test('puts a subquery below the operator that holds it, and marks outer columns', async () => {
    expect(await explained('SELECT id > SOME (SELECT r.id) AS b FROM range(2) r')).toEqual([
      'Calc(select=[id > SOME (subquery 1) AS b])',
      ':- TableSourceScan(table=[range], fields=[id])',
      '+- subquery 1: Calc(select=[outer.id AS id])',
      '   +- Values(tuples=[()], fields=[])',
    ]);
  });

  test('cuts long lists short', async () => {
    const [line] = await explained(`VALUES ${Array.from({ length: 500 }, (_, i) => `(${i})`)}`);
    expect(line).toMatch(/\(9\), … 490 more\]/);
  });
});
