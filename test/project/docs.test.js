// A page's ```sql blocks run as one script, and an ```output block shows what the block before it prints.
// ```sql spark runs in that dialect; ```sql sketch does not run.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...docs.map((name) => `docs/${name}`)];

function examplesIn(text) {
  const blocks = [...text.matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)].map(([, info, body]) => ({ info, body }));
  return blocks.flatMap(({ info, body }, i) => {
    const dialect = { sql: 'flink', 'sql spark': 'spark' }[info];
    const output = blocks[i + 1]?.info === 'output' ? blocks[i + 1].body : undefined;
    return dialect ? [{ dialect, sql: body, output }] : [];
  });
}

/** Runs examples in one process, and gives what each printed. */
function printedBy(examples, dialect) {
  const cwd = mkdtempSync(join(tmpdir(), 'setsql-docs-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true });
  const marker = 'EXPLAIN VALUES (20260101)';
  const args = [
    join(root, 'bin/setsql.js'),
    '--dialect',
    dialect,
    ...examples.flatMap(({ sql }) => ['-e', `\n${sql}`, '-e', marker]),
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return stdout.split(/== Abstract Syntax Tree ==\n.*20260101.*\n\n.*\n.*20260101.*\n/);
}

describe.each(pages)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');

  for (const dialect of ['flink', 'spark']) {
    const examples = examplesIn(text).filter((example) => example.dialect === dialect);
    if (examples.length === 0) continue;
    test(`its ${dialect} examples print what it shows`, () => {
      const printed = printedBy(examples, dialect);
      expect(printed).toHaveLength(examples.length + 1);
      for (const [i, { sql, output }] of examples.entries()) {
        if (output !== undefined) expect(printed[i].trim(), sql).toBe(output.trim());
      }
    });
  }

  test('its links and source paths lead somewhere', () => {
    const links = [...text.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, path]) => join(dirname(page), path));
    const paths = [...text.matchAll(/`((?:src|test|bin|grammar|examples)\/[\w./-]+)`/g)].map(([, path]) => path);
    expect([...links, ...paths].filter((path) => !existsSync(join(root, path)))).toEqual([]);
  });
});

test('the README lists every page', () => {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  expect(docs.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});
