import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listFunctions } from '../../src/functions/registry.js';

const PAGE = new URL('../../docs/functions.md', import.meta.url);

/** One row for each meaning, with every name that has it. */
function rowsOf(family) {
  const [flink, spark] = ['flink', 'spark'].map((dialect) =>
    listFunctions(dialect).filter((entry) => entry.family === family),
  );
  const helps = [...new Set([...flink, ...spark].sort((a, b) => (a.name < b.name ? -1 : 1)).map(({ help }) => help))];
  const cell = (entries, help) =>
    entries
      .filter((entry) => entry.help === help)
      .map(({ name, signature }, i) => `\`${i === 0 ? signature : name}\``)
      .join(', ');
  return helps.map((help) => {
    const [ours, theirs] = [cell(flink, help), cell(spark, help)];
    return `| ${ours} | ${ours === theirs ? 'The same' : theirs} | ${help.replace(/\.$/, '').replaceAll('|', '\\|')} |`;
  });
}

test('the manual lists exactly the functions of the registry', () => {
  const families = [...new Set(listFunctions('spark').map(({ family }) => family))].sort();
  const tables = families.map((family) =>
    [`### ${family}`, '', '| Flink | Spark | Gives |', '|---|---|---|', ...rowsOf(family), ''].join('\n'),
  );
  const page = readFileSync(PAGE, 'utf8');
  const expected = page.replace(/^### .*/ms, '') + tables.join('\n');
  if (process.env.UPDATE) writeFileSync(PAGE, expected);
  else expect(page).toBe(expected);
});
