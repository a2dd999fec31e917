import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runSqlScript } from '../support/sql-script.js';

const scripts = readdirSync(import.meta.dirname, { recursive: true }).filter((name) => name.endsWith('.sql'));

/** The optional rules may reorder joins, and they change what is printed about a plan. */
const rulesAside = ({ steps }) =>
  steps
    .filter(({ sql }) => !/^(EXPLAIN|SHOW STATE|SET$)/i.test(sql))
    .map(({ sql, output }) => ({ sql, output: output.toSorted() }));

test.each(scripts)('%s', async (name) => {
  const path = join(import.meta.dirname, name);
  const script = readFileSync(path, 'utf8');
  const optimized = await runSqlScript(script);
  if (process.env.UPDATE) writeFileSync(path, optimized.annotated);
  else expect(optimized.annotated).toBe(script);
  expect(rulesAside(await runSqlScript(script, { optimizer: 'off' }))).toEqual(rulesAside(optimized));
});
