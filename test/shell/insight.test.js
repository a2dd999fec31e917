import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { rowsOf } from '../../src/columns/batch.js';
import { dialectNamed } from '../../src/dialect/dialects.js';
import { Session } from '../../src/index.js';
import { drawVenn } from '../../src/render/insight/venn.js';
import { drawWhy } from '../../src/render/insight/why.js';
import { NO_COLOURS } from '../../src/render/palette.js';
import { Engine } from '../../src/session/engine.js';
import { findOperation } from '../../src/session/insight/find-operation.js';
import { findHints } from '../../src/session/insight/hints.js';
import { wholeQuery } from '../../src/session/insight/operands.js';
import { Prober } from '../../src/session/insight/prober.js';
import { rowCondition } from '../../src/session/insight/row-condition.js';
import { measureVenn } from '../../src/session/insight/venn.js';
import { derive } from '../../src/session/insight/why.js';
import { TOPICS } from '../../src/shell/commands/help-topics.js';
import { splitScript } from '../../src/syntax/split.js';
import { numbers, scratchFolder } from './run.js';

let engine;
let prober;

beforeAll(async () => {
  engine = await Engine.open({});
  prober = new Prober(engine, engine.context({}));
  await engine.run("CREATE VIEW t1(s) AS VALUES ('c'), ('a'), ('b'), ('b'), ('c')");
  await engine.run("CREATE VIEW t2(s) AS VALUES ('d'), ('e'), ('a'), ('b'), ('b')");
  await engine.run("CREATE VIEW holes(s) AS VALUES ('a'), (NULL)");
  await engine.run("CREATE VIEW pairs(x, y) AS VALUES ('a', 'b'), ('a', 'c')");
  await engine.run('CREATE VIEW shared AS TABLE t1 INTERSECT ALL TABLE t2');
});

async function run(sql) {
  const rows = [];
  for await (const batch of (await engine.run(sql)).batches) rows.push(...rowsOf(batch));
  return rows;
}

const derivationOf = (row) =>
  derive(wholeQuery(engine.lastQuery), rowCondition(row, engine.lastQuery.plan.schema, engine), prober);
const lastVenn = async () => measureVenn(await findOperation(engine.lastQuery, prober), prober);

async function why(sql, row) {
  await run(sql);
  return drawWhy(row, await derivationOf(row), 100, NO_COLOURS);
}

describe('\\why', () => {
  test('gives the arithmetic at each operator, through WITH and views', async () => {
    const sql = "WITH w AS (TABLE t1 UNION ALL TABLE t2) (TABLE w) EXCEPT ALL TABLE shared EXCEPT VALUES ('c')";
    expect(await why(sql, "('b')")).toEqual([
      "('b') is in the result once.",
      'EXCEPT                max(min(2, 1) - 0, 0) = 1',
      '├─ EXCEPT ALL         max(4 - 2, 0) = 2',
      '│  ├─ UNION ALL       2 + 2 = 4',
      '│  │  ├─ TABLE t1     2 copies',
      '│  │  └─ TABLE t2     2 copies',
      '│  └─ INTERSECT ALL   min(2, 2) = 2',
      '│     ├─ TABLE t1     2 copies',
      '│     └─ TABLE t2     2 copies',
      "└─ VALUES ('c')       0 copies",
    ]);
  });

  test('in a long chain, lists only the operands that make a difference', async () => {
    const chain = (operator, rowOf) => Array.from({ length: 300 }, (_, i) => `SELECT ${rowOf(i)}`).join(operator);
    expect(await why(chain(' UNION ', String), '(250)')).toEqual([
      '(250) is in the result once.',
      'UNION                           min(0 + 1 + 0, 1) = 1',
      '├─ SELECT 0                     0 copies',
      '├─ SELECT 250                   1 copy',
      '└─ each of 298 other operands   0 copies',
    ]);
    const oneLacksIt = chain(' INTERSECT ', (i) => (i === 250 ? 2 : 1));
    expect((await why(oneLacksIt, '(1)'))[3]).toMatch(/SELECT 2 +0 copies/);
  });

  test('a deep tree goes on below, and stays inside the screen', async () => {
    const lines = await why(`${'TABLE t1 EXCEPT ALL ('.repeat(40)}TABLE t2${')'.repeat(40)}`, "('b')");
    expect(lines.filter((line) => line.includes('EXCEPT ALL')).length).toBe(40);
    expect(lines.join('\n')).toMatch(/└─ see \[1] +2 copies\n\[1] EXCEPT ALL +max\(2 - 0, 0\) = 2\n/);
    expect(lines.filter((line) => line.length > 100)).toEqual([]);
  });

  test('names a later clause that drops the row', async () => {
    const [verdict, top, operation] = await why('TABLE t1 UNION TABLE t2 LIMIT 1', "('b')");
    expect([verdict, top, operation]).toEqual([
      "('b') is not in the result.",
      expect.stringMatching(/0 copies after LIMIT$/),
      expect.stringMatching(/UNION +min\(2 \+ 2, 1\) = 1$/),
    ]);
  });

  test('shows no arithmetic where a projection merges rows', async () => {
    const lines = await why('SELECT x FROM (TABLE pairs UNION TABLE pairs)', "('a')");
    expect([lines[0], lines.length]).toEqual(["('a') is in the result 2 times.", 2]);
  });

  test.each([
    ['VALUES (2) UNION VALUES (3)', '(1.5)', 'not in'],
    ['VALUES (2) UNION VALUES (2.5)', '(2)', 'once'],
    ["VALUES (DATE '2024-01-02', CAST(0.1 AS FLOAT))", "('2024-01-02', 0.1)", 'once'],
    ['TABLE holes UNION ALL TABLE holes', '(NULL)', '2 times'],
  ])('in %s, %s is %s', async (sql, row, verdict) => {
    expect((await why(sql, row))[0]).toContain(verdict);
  });

  test('refuses a row of the wrong shape', async () => {
    await expect(why('TABLE pairs', "('a')")).rejects.toThrow('1 value, but the last result has 2 columns');
    await expect(why('TABLE t1', '(b)')).rejects.toThrow('constants');
  });
});

test('\\venn draws the parts and marks those that are kept', async () => {
  await run('TABLE t1 EXCEPT ALL TABLE t2');
  expect(drawVenn(await lastVenn(), 80, NO_COLOURS)).toEqual([
    'left   TABLE t1',
    'right  TABLE t2',
    '╭─ left ──────────────────────────────────────╮',
    '│▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒╭──────────────────────┼─ right ──────────────╮',
    '│▒ only left          ▒│  in both             │  only right          │',
    '│▒ 1 distinct         ▒│  2 distinct          │  2 distinct          │',
    '│▒ 2 rows             ▒│  3 left rows         │  2 rows              │',
    '│▒                    ▒│  3 right rows        │                      │',
    '│▒ c                  ▒│  a, b                │  d, e                │',
    '│▒ ✓ keeps 2          ▒│                      │                      │',
    '╰──────────────────────┼──────────────────────╯                      │',
    '                       ╰─────────────────────────────────────────────╯',
    'EXCEPT ALL keeps 2 rows.',
  ]);
});

test.each([
  ['WITH w AS (TABLE t2) SELECT s FROM t1 WHERE s IN (TABLE t1 INTERSECT ALL TABLE w)', 'INTERSECT ALL'],
  ['SELECT * FROM t1 CROSS JOIN (TABLE t1 EXCEPT TABLE t2) AS e(x)', 'EXCEPT'],
  ['SELECT x FROM pairs WHERE EXISTS (SELECT y EXCEPT TABLE t2)', undefined],
  ['SELECT s FROM t1 WHERE s IN (WITH t2 AS (TABLE holes) TABLE t1 EXCEPT TABLE t2)', undefined],
])('in %s, \\venn finds %s', async (sql, words) => {
  await run(sql);
  expect((await findOperation(engine.lastQuery, prober))?.words).toBe(words);
});

test('\\why and \\venn agree with the result of any tree of set operations', async () => {
  const value = fc.constantFrom('1', '2', '2.0', 'CAST(NULL AS INT)');
  const operator = fc.constantFrom(...['UNION', 'INTERSECT', 'EXCEPT'].flatMap((word) => [word, `${word} ALL`]));
  const values = fc.array(value, { minLength: 1, maxLength: 4 }).map((cells) => `VALUES (${cells.join('), (')})`);
  const chainOf = (operand) =>
    fc
      .tuple(operand, fc.array(fc.tuple(operator, operand), { minLength: 1, maxLength: 3 }))
      .map((parts) => parts.flat(2).join(' '));
  const query = chainOf(
    fc.oneof(
      values,
      chainOf(values).map((sql) => `(${sql})`),
    ),
  );
  const agrees = async (sql) => {
    const rows = await run(sql);
    const derivations = [await derivationOf('(1)'), await derivationOf('(2)'), await derivationOf('(NULL)')];
    expect(derivations.reduce((sum, { operation }) => sum + operation.copies, 0)).toBe(rows.length);
    expect(derivations[2].copies).toBe(rows.filter(([cell]) => cell === null).length);
    expect((await lastVenn()).regions.reduce((sum, { kept }) => sum + kept, 0)).toBe(rows.length);
  };
  await fc.assert(fc.asyncProperty(query, agrees), { seed: 1, numRuns: 40 });
});

describe('hints', () => {
  async function hints(sql) {
    await run(sql);
    return findHints(engine, engine.lastQuery, new AbortController().signal);
  }

  test.each([
    ['SELECT s FROM t1 WHERE s NOT IN (SELECT s FROM holes)', 'NOT IN met a NULL'],
    ["SELECT COUNT(*) FROM t1 WHERE s NOT IN ('a', NULL)", 'NOT IN met a NULL'],
    ['TABLE t1 EXCEPT TABLE t2', 'EXCEPT ALL gives 2 rows, not 1'],
    ['TABLE t1 INTERSECT TABLE t2', 'INTERSECT ALL gives 3 rows, not 2'],
    ['SELECT x, y FROM pairs UNION SELECT y, x FROM pairs', "'x' meets 'y'"],
    ['SELECT s FROM t1 WHERE s EXISTS (TABLE t2)', "EXISTS ignores 's'"],
  ])('%s', async (sql, hint) => {
    expect(await hints(sql)).toEqual([expect.stringContaining(hint)]);
  });

  test('a large input is read again only to explain an empty result', async () => {
    await engine.run(`CREATE TABLE large AS SELECT n FROM (${numbers(5)}) AS t CROSS JOIN t1`);
    expect(await hints('SELECT n FROM large WHERE n NOT IN (1, NULL)')).toEqual([]);
    expect(await findHints(engine, engine.lastQuery, prober.context.signal, true)).toEqual([
      expect.stringContaining('NOT IN met a NULL'),
    ]);
  });

  test.each([
    'SELECT s FROM t1 WHERE s NOT IN (SELECT s FROM t1 UNION SELECT s FROM holes)',
    "SELECT s FROM t1 WHERE s NOT IN (SELECT s FROM holes WHERE s = 'a')",
    "SELECT s FROM t1 WHERE s = 'z' AND s NOT IN (SELECT s FROM holes)",
    'TABLE t2 EXCEPT TABLE t1',
    'TABLE t1 EXCEPT ALL TABLE t2',
    'TABLE t1 UNION TABLE t2',
    '(TABLE t1 EXCEPT TABLE t2) EXCEPT TABLE t1',
    'SELECT DISTINCT s FROM (TABLE t1 EXCEPT TABLE t2)',
    'SELECT s FROM t1 WHERE s IN (TABLE t1 INTERSECT TABLE t2)',
    'SELECT x, y FROM pairs UNION SELECT x AS X, y FROM pairs',
    'SELECT s FROM t1 WHERE EXISTS (TABLE t2)',
  ])('none for %s', async (sql) => {
    expect(await hints(sql)).toEqual([]);
  });
});

test.for(['flink', 'spark'])('every example of HELP runs in %s', async (dialect, context) => {
  const folder = scratchFolder(context);
  for (const { example } of TOPICS) {
    const session = new Session({ dialect });
    for (const { text } of splitScript(
      example.replaceAll("'example.", `'${folder}/example.`),
      dialectNamed(dialect).lexer,
    )) {
      await expect(session.execute(text)).resolves.toHaveProperty('kind');
    }
    await session.close();
  }
});
