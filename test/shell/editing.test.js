import { readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openPrompt } from './run.js';
import { KEYS } from './terminal.js';

const { ctrl, enter, left, paste, tab, up } = KEYS;

describe.concurrent('editing', () => {
  test('the lexer decides when a statement has ended', async (context) => {
    const terminal = await openPrompt(context);
    expect(await terminal.enter("SELECT 'a;\nb' -- c;\nAS s;")).toMatch(
      /^setsql> SELECT 'a;\n {3}\.\.\.> b' -- c;\n {3}\.\.\.> AS s;\n.*\| a;\\nb \|.*1 row in set \(\d+\.\d\d seconds\)$/s,
    );
  });

  test('keywords, text and numbers get colours as they are typed', async (context) => {
    const terminal = await openPrompt(context);
    terminal.type("select x, 12, 'from");
    await terminal.untilLine("setsql> select x, 12, 'from");
    const colourAt = (column) => terminal.buffer.getLine(terminal.cursor.row).getCell(column).getFgColor();
    expect([8, 15, 18, 24].map(colourAt)).toEqual([4, -1, 3, 2]);
  });

  test('a statement of several lines comes back as one, and any of its lines can be edited', async (context) => {
    const terminal = await openPrompt(context);
    await terminal.enter('SELECT 10\n+ 1 AS n;');
    const answer = await terminal.press(up, left, up, ctrl('e'), ctrl('w'), '中', KEYS.backspace, '41', enter);
    expect(answer).toMatch(/^setsql> SELECT 41\n {3}\.\.\.> \+ 1 AS n;\n.*\| 42 \|/s);
  });

  test('the cursor keeps its place among wide characters, wrapped rows and a resize', async (context) => {
    const terminal = await openPrompt(context, { columns: 20 });
    const { row } = terminal.cursor;
    const untilCursor = (down, column) =>
      terminal.until(() => terminal.cursor.row === row + down && terminal.cursor.column === column);
    terminal.type('SELECT 12345');
    await untilCursor(1, 0);
    terminal.type(ctrl('w'), "'x中文字", left);
    await untilCursor(1, 2);
    expect(terminal.lines.slice(row, row + 2)).toEqual(["setsql> SELECT 'x中", '文字']);
    terminal.resize(21, 24);
    await terminal.untilLine('字');
  });

  test('history outlasts a run, is private, holds no secret and can be searched', async (context) => {
    const first = await openPrompt(context);
    await first.enter("SELECT 'needle'\nAS found;");
    await first.enter("CREATE TABLE t (n INT) WITH ('connector' = 'jdbc', 'password' = 'hunter2');");
    first.type(ctrl('d'));
    expect(await first.exited()).toBe(0);
    const path = `${first.folder}/${process.platform === 'darwin' ? 'Library/Application Support' : '.local/share'}/setsql/history`;
    expect(statSync(path).mode & 0o777).toBe(0o600);
    expect(readFileSync(path, 'utf8')).toContain("'password' = '***'");

    const second = await openPrompt(context, { folder: first.folder });
    second.type(ctrl('r'), 'NEED');
    await second.untilLine("(reverse-i-search) 'NEED': SELECT 'needle'");
    expect(await second.press(enter)).toContain('| needle |');
  });

  test.for([
    ['marked', paste],
    ['unmarked', (text) => text],
  ])('a long %s paste with tabs arrives whole', async ([, wrap], context) => {
    const terminal = await openPrompt(context);
    const rows = Array.from({ length: 2000 }, (_, i) => `\t(${i},\t'a\tb')`).join(',\r');
    terminal.type(wrap(`CREATE VIEW v(n, s) AS VALUES\r${rows};\rSELECT\tSUM(n), MAX(s), MIN(s) FROM v;\r`));
    await terminal.until('| 1999000 |   a\\tb |   a\\tb |');
    expect(terminal.lines.filter((line) => line.includes('...>'))).toHaveLength(2000 + Number(wrap === paste));
  });

  test('Tab completes, and lists the choices when there are several', async (context) => {
    const terminal = await openPrompt(context);
    await terminal.enter('\\demo');
    terminal.type('sel', tab);
    await terminal.untilLine('setsql> SELECT');
    terminal.type('* FROM nu', tab);
    await terminal.until(/FROM number\nnumber1 {2}number2$/);
    expect(await terminal.press('2;', enter)).toMatch(/^setsql> SELECT \* FROM number2;\n\+---\+\n/);
    terminal.type('TABLE t1 uni TABLE t2', KEYS.left.repeat(9), tab);
    await terminal.untilLine('setsql> TABLE t1 UNION TABLE t2');
  });

  test('Ctrl-C clears a statement, and a command does not', async (context) => {
    const terminal = await openPrompt(context);
    expect(await terminal.press('SELECT', enter, 'oops', ctrl('c'))).toBe('setsql> SELECT\n   ...> oops^C');
    terminal.type('SELECT 7', enter, '\\format csv', enter);
    await terminal.until(/format is csv.\nsetsql> SELECT 7\n {3}\.\.\.>$/);
    expect(await terminal.enter('AS n;')).toMatch(/\nn\n7$/);
  });

  test('\\e opens the last statement, and runs what is saved', async (context) => {
    const files = {
      'edit.cjs':
        "const [, , p] = process.argv, fs = require('fs'); fs.writeFileSync(p, fs.readFileSync(p, 'utf8').replace('1', '99'))",
    };
    const terminal = await openPrompt(context, { files, env: { EDITOR: `"${process.execPath}" edit.cjs` } });
    await terminal.enter('SELECT 1 AS n;');
    expect(await terminal.enter('\\e')).toMatch(/setsql> SELECT 99 AS n;\n.*\| 99 \|/s);
  });
});
