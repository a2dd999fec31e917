import { expect, test } from 'vitest';
import { SqlError } from '../../src/errors/sql-error.js';
import { renderError } from '../../src/render/error.js';
import { NO_COLOURS } from '../../src/render/palette.js';
import { lines } from './render.js';

const spanOf = (text, part) => ({ start: text.indexOf(part), end: text.indexOf(part) + part.length });

const draw = (text, message, details, width) =>
  renderError(new SqlError('name', message, details), {
    palette: NO_COLOURS,
    statement: { text, line: 9, column: 5 },
    origin: 'a.sql',
    width,
  });

test('an error has its place, its line, a caret, its notes and its hint', () => {
  const text = "SELECT a\r\n\tFROM '中文' x, nope\rWHERE 1";
  const notes = [{ message: 'Also here', span: spanOf(text, 'a\r\n') }];
  expect(draw(text, 'Unknown', { span: spanOf(text, 'nope\rWHERE'), notes, hint: 'Try again' })).toBe(
    lines(
      '[ERROR] a.sql, line 10, column 15: Unknown',
      " 10 |     FROM '中文' x, nope",
      '    |                    ^^^^',
      '  Also here',
      ' 9 | SELECT a',
      '   |        -',
      'Hint: Try again',
    ),
  );
});

test('a huge line is clipped around the caret', () => {
  const text = `${'1, '.repeat(1e6)}oops${', 2'.repeat(1e6)}`;
  const [, source, caret] = draw(text, 'No', { span: spanOf(text, 'oops') }, 80).split('\n');
  expect(source).toMatch(/^ 9 \| ….*oops.*…$/);
  expect([source.length < 80, caret.indexOf('^')]).toEqual([true, source.indexOf('oops')]);
});

test('the end of a statement can be pointed at', () => {
  expect(draw('SELECT', 'More', { span: { start: 6, end: 6 } })).toContain(' 9 | SELECT\n   |       ^\n');
});

test('control characters are escaped everywhere, and the caret allows for it', () => {
  const text = "SELECT '\x1b[2J', x";
  const drawn = draw(text, 'a\nb\x1b', { span: spanOf(text, 'x'), notes: [{ message: '\x07' }], hint: '\r' });
  expect(drawn).toBe(
    lines(
      '[ERROR] a.sql, line 9, column 20: a\\nb\\x1b',
      " 9 | SELECT '\\x1b[2J', x",
      '   |                   ^',
      '  \\x07',
      'Hint: \\r',
    ),
  );
});
