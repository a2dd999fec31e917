import { describe, expect, test } from 'vitest';
import { ENDLESS, numbers, openPrompt } from './run.js';
import { KEYS, SETSQL } from './terminal.js';

const { ctrl, enter } = KEYS;

describe.concurrent('the prompt', () => {
  test('a first visit', async (context) => {
    const terminal = await openPrompt(context, {
      args: ['-i', 'init.sql'],
      files: { 'init.sql': 'CREATE TABLE t2(n INT)' },
    });
    expect(terminal.screen).toContain('in memory only');
    expect(await terminal.enter('help')).toMatch(/\\venn.*\\why/s);
    expect(await terminal.enter('\\demo')).toContain('t2 exists already');
    expect(await terminal.enter('\\d')).toMatch(/t2 \| +table \| +n \|/);
    expect(await terminal.enter('TABLE number3; DROP TABLE t2;')).toMatch(
      /Did you mean 'number\d'.*statement succeeded/s,
    );
    expect(await terminal.enter('TABLE number1 MINUS TABLE number2;')).toMatch(
      /seconds\)\nHint: .*EXCEPT ALL gives 3 rows/,
    );
    expect(await terminal.enter('\\timing')).toContain('Timing is off');
    expect(await terminal.enter('SELECT 1;')).toMatch(/1 row in set$/);
    expect(await terminal.enter('\\venn')).toContain('EXCEPT keeps 2 rows');
    expect(await terminal.enter('\\dialect spark')).toContain('spark');
    expect(await terminal.enter('SELECT "a" AS s;')).toContain('|  a|');
    terminal.type('QUIT;', enter);
    expect(await terminal.exited()).toBe(0);
  });

  test('long work shows progress, and Ctrl-C cancels it and keeps the tables', async (context) => {
    const terminal = await openPrompt(context);
    await terminal.enter("CREATE TABLE kept AS SELECT 'here' AS s;");
    terminal.type(`${ENDLESS}; DROP TABLE kept;`, enter);
    await terminal.until(() => /^Working|%/.test(terminal.line));
    expect(await terminal.press('typed ahead', ctrl('c'))).toBe('[INFO] Cancelled.');
    expect(await terminal.enter('TABLE kept;')).toContain('| here |');
  });

  test('Ctrl-C ends a script, and says so once', async (context) => {
    const files = { 'a.sql': `${ENDLESS}; SELECT 'later';` };
    const terminal = await openPrompt(context, { files, args: ['--keep-going'] });
    terminal.type('\\i a.sql', enter);
    await terminal.until('Working');
    expect(await terminal.press(ctrl('c'))).toBe('[INFO] Cancelled.');
  });

  test('a long result is cut to the screen, and \\page has all of it', async (context) => {
    const terminal = await openPrompt(context, { env: { PAGER: 'wc -l' } });
    expect(await terminal.enter(`${numbers(3)};`)).toMatch(/\| +0 \|.*\| +… \|.*\| 999 \|.*1000 rows in set.*\\page/s);
    expect(await terminal.enter('\\page')).toMatch(/\b1005$/);
  });

  test('the result mode `table` redraws a running query in place', async (context) => {
    const terminal = await openPrompt(context, { args: ['--mode', 'streaming'] });
    await terminal.enter("SET 'sql-client.execution.result-mode' = 'table';");
    await terminal.enter("CREATE TABLE ticks (n INT) WITH ('connector' = 'datagen', 'rows-per-second' = '20');");
    terminal.type('SELECT COUNT(*) AS seen FROM ticks;', enter);
    const seen = () => Number(/\| +(\d+) \|/.exec(terminal.screen)?.[1] ?? 0);
    await terminal.until(() => seen() > 0);
    const first = seen();
    await terminal.until(() => seen() > first);
    await terminal.press(ctrl('c'));
    expect(terminal.screen.match(/\| seen \|/g)).toHaveLength(1);
  });

  test.for([
    ['Ctrl-D', ctrl('d'), 0],
    ['SIGTERM', `\\page${enter}`, 143],
  ])('the terminal is restored after %s', async ([, keys, status], context) => {
    const script = `stty -g > before; "$0" "$1"; echo "status $?"; stty -g | cmp - before && echo restored`;
    const command = ['/bin/sh', '-c', script, process.execPath, SETSQL];
    const terminal = await openPrompt(context, { command, env: { PAGER: 'kill $PPID' } });
    await terminal.enter('SELECT 1;');
    terminal.type(keys);
    await terminal.until(`status ${status}\nrestored`);
    expect(terminal.emulator.modes.bracketedPasteMode).toBe(false);
  });

  test('NO_COLOR is respected', async (context) => {
    const terminal = await openPrompt(context, { env: { NO_COLOR: '1' } });
    expect(await terminal.enter('SELECT NULL; SELECT x;')).toContain('[ERROR]');
    expect(terminal.raw.split('\x1b').filter((sequence) => /^\[[\d;]*m/.test(sequence))).toEqual([]);
  });

  test('a dumb terminal gets no escape sequence', async (context) => {
    const terminal = await openPrompt(context, { env: { TERM: 'dumb' } });
    terminal.type('SELECT 1', enter);
    await terminal.untilLine('   ...>');
    await terminal.press(ctrl('c'));
    expect(await terminal.enter('SELECT 2 AS n;')).toContain('| 2 |');
    terminal.type(ctrl('d'));
    expect([await terminal.exited(), terminal.raw.includes('\x1b')]).toEqual([0, false]);
  });
});
