// Subqueries over two tables of 250,000 rows in memory, against DuckDB. Only the query is timed.
import { library } from './processes.js';

const table = (name, step) =>
  `CREATE TABLE ${name} AS SELECT CAST(n * ${step} % 400000 AS INT) AS k, CAST(NULLIF(n % 1000, 0) AS INT) AS v FROM range(250000) AS numbers(n)`;

const CONDITIONS = {
  IN: 'k IN (SELECT k FROM b)',
  'NOT IN, correlated': 'v NOT IN (SELECT v FROM b WHERE b.k = a.k)',
  'IN over two columns, under OR': '(k, v) IN (SELECT k, v FROM b) OR v = 1',
  'EXISTS with an inequality': 'EXISTS (SELECT 1 FROM b WHERE b.v = a.v AND b.k > a.k)',
  '> ALL': 'k > ALL (SELECT k - 1000 FROM b)',
  'scalar COUNT, correlated': '(SELECT COUNT(*) FROM b WHERE b.k = a.k) = 0',
};

function* subqueries() {
  const queries = Object.values(CONDITIONS).map((condition) => `SELECT COUNT(*) FROM a WHERE ${condition}`);
  const script = [table('a', 7), table('b', 11), ...queries];
  const [ours, theirs] = ['setsql', 'duckdb'].map((engine) => library(engine, script).statements.slice(2));
  for (const [i, name] of Object.keys(CONDITIONS).entries()) {
    if (`${ours[i].rows}` !== `${theirs[i].rows}`)
      throw new Error(`${name}: ${ours[i].rows}, but DuckDB has ${theirs[i].rows}`);
    yield { measure: `250,000 rows a side: ${name}`, ours: ours[i].seconds, theirs: theirs[i].seconds };
  }
}

export const SUBQUERY_PARTS = { subqueries };
