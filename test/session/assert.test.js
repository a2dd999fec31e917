import { expect, test } from 'vitest';
import { Session } from '../../src/index.js';

async function failureOf(sql) {
  const error = await new Session().execute(sql).then(
    () => undefined,
    (thrown) => thrown,
  );
  return error && [error.message, ...error.notes.map(({ message }) => message)];
}

test.each([
  'ASSERT (VALUES (2), (1), (1)) EQUALS (VALUES (1), (1), (2))',
  'ASSERT (SELECT 1.50, CAST(NULL AS INT)) EQUALS (VALUES (1.5, NULL))',
  'ASSERT EMPTY (VALUES (1) EXCEPT VALUES (1))',
])('%s holds', async (sql) => {
  expect(await failureOf(sql)).toBeUndefined();
});

test('duplicates count, and NULL is not its name', async () => {
  const sql = "ASSERT (VALUES ('a'), ('NULL'), ('NULL')) EQUALS (VALUES ('a'), ('a'), (NULL))";
  expect(await failureOf(sql)).toEqual([
    'Assertion failed: 2 missing rows and 2 extra rows',
    "missing 1 × ('a')",
    'missing 1 × (NULL)',
    "extra 2 × ('NULL')",
  ]);
});

test('a long list of rows is cut, and its count is whole', async () => {
  const failure = await failureOf('ASSERT EMPTY (SELECT id FROM range(25))');
  expect([failure[0], failure.at(-1), failure.length]).toEqual([
    'Assertion failed: 25 extra rows',
    'and 5 other extra rows',
    22,
  ]);
});
