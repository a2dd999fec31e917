import { mkdirSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { Engine } from '../../src/session/engine.js';
import { complete } from '../../src/shell/prompt/completion/complete.js';
import { scratchFolder } from './run.js';

let engine;

beforeAll(async () => {
  engine = await Engine.open({});
  await engine.run('CREATE TABLE orders (order_id INT, product STRING, `unit price` INT, `select` INT)');
  await engine.run('CREATE TABLE products (product STRING, price INT)');
});

/** `‸` is the cursor. */
async function offered(marked) {
  const { candidates } = await complete(marked.replace('‸', ''), marked.indexOf('‸'), engine);
  return candidates.map(({ text }) => text);
}

test.each([
  ['sele‸', ['SELECT ']],
  ['SELECT 1; TABLE orders INTER‸', ['INTERSECT ']],
  ['SELECT * FROM ‸', ['orders', 'products']],
  ['SELECT * FROM orders JOIN P‸', ['products']],
  ['SELECT pr‸ FROM orders', ['product']],
  ['SELECT pri‸', ['price']],
  ['SELECT * FROM orders WHERE un‸', ['`unit price`']],
  ['SELECT `s‸ FROM orders', ['`select`']],
  ['SELECT p.‸ FROM orders o, products AS p', ['product', 'price']],
  ['SELECT 1 FROM orders UNION SELECT ‸ FROM products', ['product', 'price']],
  ['SELECT * FROM products WHERE EXISTS (SELECT 1 FROM (VALUES (1)) v(prime) WHERE pri‸', ['prime', 'price']],
  ['WITH w(total) AS (SELECT 1) SELECT tot‸ FROM w', ['total']],
  ['WITH wide AS (SELECT 1) SELECT * FROM wi‸', ['wide']],
  ['INSERT INTO products (pri‸', ['price']],
  ['UPDATE orders SET ord‸', ['order_id']],
  ['SELECT price AS total FROM products ORDER BY tot‸', ['total']],
  ["SET 'execution.runtime-mode' = '‸", ["batch'", "streaming'"]],
  ['SELECT coales‸', ['COALESCE(']],
  ['SELECT CAST(1 AS BIG‸', ['BIGINT ']],
  ["SET 'execution.r‸", ["execution.runtime-mode'"]],
  ['RESET table.e‸', ["'table.exec.state.ttl'"]],
  ['SELEC oops FROM ord‸', ['orders']],
  ['SELECT 1 -- ord‸', []],
  ['\\ve‸', ['\\venn ']],
  ['\\format js‸', ['json', 'jsonl']],
  ['\\d o‸', ['orders']],
  ['\\venn TABLE orders EXCEPT TABLE pro‸', ['products']],
  ['HELP exc‸', ['EXCEPT']],
])('%s', async (marked, texts) => {
  expect(await offered(marked)).toEqual(texts);
});

test('paths in quotes, and the columns of a file', async (context) => {
  const folder = scratchFolder(context, { "it's.csv": 'alpha,beta\n1,2\n', '.hidden': '' });
  mkdirSync(`${folder}/inner`);
  expect(await offered(`SELECT * FROM '${folder}/‸`)).toEqual(['inner/', "it''s.csv'"]);
  expect(await offered(`\\i ${folder}/it‸`)).toEqual(["it's.csv"]);
  expect(await offered(`SELECT al‸ FROM '${folder}/it''s.csv'`)).toEqual(['alpha']);
});

test('any unfinished text gives a completion that starts before the cursor', async () => {
  const words = "SELECT FROM WITH AS JOIN INTO UNION SET orders o w \\venn \\d ( ) , . ; ' ` /* -- \n".split(' ');
  const text = fc.array(fc.tuple(fc.constantFrom(...words), fc.constantFrom('', ' ', ' ')), { maxLength: 9 });
  const completes = async (before, after) => {
    const [left, right] = [before, after].map((parts) => parts.flat().join(''));
    const { start } = await complete(left + right, left.length, engine);
    expect(start >= 0 && start <= left.length).toBe(true);
  };
  await fc.assert(fc.asyncProperty(text, text, completes), { seed: 1, numRuns: 1500 });
});
