export interface Topic {
  /** In capitals. The first is the topic's own. */
  readonly names: readonly string[];
  readonly rule: string;
  /** Runs as it is, in an empty session of either dialect. */
  readonly example: string;
}

const operands = (operator: string): string =>
  `(VALUES ('a'), ('b'), ('b'), ('c')) ${operator} (VALUES ('b'), ('c'), ('d'));`;

export const TOPICS: readonly Topic[] = [
  {
    names: ['UNION'],
    rule: `UNION gives the rows that are in either operand, each once.
UNION ALL keeps duplicates: m copies on the left and n on the right give m + n.
Columns are matched by position, not by name. NULL counts as equal to NULL.`,
    example: operands('UNION'),
  },
  {
    names: ['INTERSECT'],
    rule: `INTERSECT gives the rows that are in both operands, each once.
INTERSECT ALL keeps duplicates: m copies and n copies give min(m, n).
It binds tighter than UNION and EXCEPT. NULL counts as equal to NULL.`,
    example: operands('INTERSECT ALL'),
  },
  {
    names: ['EXCEPT', 'MINUS'],
    rule: `EXCEPT gives the left operand's rows that are not in the right one, each once.
EXCEPT ALL keeps duplicates: m copies and n copies give max(m - n, 0).
MINUS is another name for it. NULL counts as equal to NULL.`,
    example: operands('EXCEPT ALL'),
  },
  {
    names: ['IN', 'NOT IN'],
    rule: `x IN (query) is true if x equals one of the query's rows. It repeats no row.
If none is equal and x or one of those rows is NULL, the answer is unknown.
So NOT IN is never true once the query gives a NULL; NOT EXISTS has no such trap.`,
    example: 'SELECT n FROM (VALUES (1), (2), (3)) AS t(n) WHERE n IN (VALUES (2), (2), (3));',
  },
  {
    names: ['EXISTS', 'NOT EXISTS'],
    rule: `EXISTS (query) is true if the query gives a row, and is never unknown.
To test each row, let the query read the outer row's columns.
In the manuals' form x EXISTS (query), x plays no part.`,
    example: `SELECT n FROM (VALUES (1), (2), (3)) AS t(n)
WHERE EXISTS (SELECT * FROM (VALUES (2)) AS u(m) WHERE m = n);`,
  },
  {
    names: ['SELECT', 'WITH', 'VALUES', 'JOIN'],
    rule: `[WITH name AS (query), …] SELECT [DISTINCT] columns FROM tables [JOIN … ON …]
[WHERE …] [GROUP BY …] [HAVING …] [ORDER BY …] [LIMIT n] [OFFSET n]
VALUES (…), (…) and TABLE name are queries too.`,
    example: "SELECT s, COUNT(*) AS n FROM (VALUES ('a'), ('b'), ('a')) AS t(s) GROUP BY s;",
  },
  {
    names: ['CREATE', 'INSERT', 'UPDATE', 'DELETE', 'DROP'],
    rule: `CREATE TABLE name (column type, …), or CREATE TABLE | VIEW name AS query.
INSERT INTO name query, UPDATE name SET … and DELETE FROM name change a table,
and DROP TABLE | VIEW name removes it. Only setsql --db FOLDER keeps tables.`,
    example: "CREATE TABLE pets (name STRING);\nINSERT INTO pets VALUES ('Rex'), ('Tom');",
  },
  {
    names: ['COPY', 'FILES', 'FROM'],
    rule: `FROM 'file' reads CSV, TSV, JSON, JSON Lines or Parquet, also gzipped or by glob.
COPY (query) TO 'file' writes one, in the format that its extension names.`,
    example: "COPY (SELECT 1 AS n) TO 'example.csv';\nSELECT * FROM 'example.csv';",
  },
  {
    names: ['ASSERT'],
    rule: `ASSERT (query) EQUALS (query) fails unless both give the same rows, in any order
and as many times each. ASSERT EMPTY (query) fails if there is a row.`,
    example: 'ASSERT (VALUES (1), (1), (2)) EQUALS (VALUES (2), (1), (1));',
  },
  {
    names: ['EXPLAIN'],
    rule: `EXPLAIN query shows its plan before and after the optimizer.
EXPLAIN ANALYZE query runs it, and adds each operator's rows and time.`,
    example: 'EXPLAIN SELECT n FROM (VALUES (1), (2)) AS t(n) WHERE n IN (VALUES (2));',
  },
  {
    names: ['SET', 'RESET', 'STREAMING'],
    rule: `SET 'key' = 'value' changes a setting, SET lists them, and RESET undoes them.
In streaming mode a query prints its changes: +I adds a row, -D takes one back.`,
    example: "SET 'execution.runtime-mode' = 'streaming';\nVALUES (1), (2) EXCEPT VALUES (2);",
  },
];

export const TOPIC_NAMES: readonly string[] = TOPICS.flatMap(({ names }) => names);
