import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dialectNamed } from '../../src/dialect/dialects.js';
import { SqlError } from '../../src/errors/sql-error.js';
import { Session } from '../../src/index.js';
import { isComplete } from '../../src/shell/prompt/entry.js';
import { decodeScript } from '../../src/shell/script/decode.js';
import { EntrySplitter } from '../../src/shell/script/entries.js';
import { inWholeLines } from '../../src/shell/script/place.js';
import { fillVariables } from '../../src/shell/script/variables.js';

const FLINK = dialectNamed('flink').lexer;

const cut = (whole, size) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, i) => whole.slice(i * size, (i + 1) * size));

async function decode(bytes, size) {
  const notes = [];
  let text = '';
  for await (const piece of decodeScript(cut(bytes, size), 'It', (note) => notes.push(note))) text += piece;
  return { text: text.replace(/^\ufeff/, ''), notes };
}

describe.each([1, 3, 1000])('decoding in reads of %i bytes', (size) => {
  const text = "SELECT 1;\nSELECT 'é€😀';";

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16LE with a BOM', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE with a BOM', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('%s', async (_, bytes) => {
    expect(await decode(bytes, size)).toEqual({ text, notes: [] });
  });

  test('Windows-1252 is read, and said to be', async () => {
    expect(await decode(Buffer.from("SELECT 1;\nSELECT '\xe9\x80 \xe9", 'latin1'), size)).toEqual({
      text: "SELECT 1;\nSELECT 'é€ é",
      notes: ['It is not UTF-8 on line 2, so it is read as Windows-1252'],
    });
  });

  test('a mix of encodings, and UTF-32, are refused', async () => {
    const mixed = Buffer.concat([Buffer.from("SELECT 'é';\n\n'"), Buffer.from([0xe9, 0x27])]);
    await expect(decode(mixed, size)).rejects.toThrow('not valid UTF-8 on line 3');
    await expect(decode(Buffer.from([0xff, 0xfe, 0, 0, 0x53, 0, 0, 0]), size)).rejects.toThrow('neither');
  });
});

test.each([1, 2, 5, 1000])('commands stand between statements, in reads of %i characters', (size) => {
  const script = "\ufeff\\why ('it''s;\r\nSELECT '\n\\not a command'; -- nor \\this\n  \\d t\rSELECT 2;\n\\q";
  const splitter = new EntrySplitter(() => FLINK);
  expect([...cut(script, size).flatMap((chunk) => [...splitter.push(chunk)]), ...splitter.end()]).toMatchObject([
    { text: "\\why ('it''s;", line: 1, column: 1 },
    { text: "SELECT '\n\\not a command'", line: 2, column: 1 },
    { text: '\\d t', line: 4, column: 3 },
    { text: 'SELECT 2', line: 5, column: 1 },
    { text: '\\q', line: 6, column: 1 },
  ]);
});

test.each([
  ['SELECT 1; \\venn', true],
  ["SELECT 1; \\why ('b')", true],
  ['SELECT 1; SELECT \\', false],
  ["SELECT '; \\venn", false],
  ['/* ; \\venn', false],
])('at the prompt, whether %s is complete', (text, expected) => {
  expect(isComplete(text, FLINK)).toBe(expected);
});

test('an error is shown in the whole lines of its statement', () => {
  const splitter = new EntrySplitter(() => FLINK);
  Array.from(splitter.push('SELECT 0;\r'));
  const [, entry] = splitter.push('\n SELECT 1; SELECT\r\n  x; -- why\nSELECT 2');
  const { error, source } = inWholeLines(new SqlError('name', 'No', { span: { start: 10, end: 11 } }), entry);
  expect(source).toEqual({ text: ' SELECT 1; SELECT\r\n  x; -- why', line: 2, column: 1 });
  expect(source.text.slice(error.span.start, error.span.end)).toBe('x');
});

describe('variables', () => {
  const fill = (text, variables) => fillVariables(text, new Map(Object.entries(variables)), FLINK).text;

  test('outside quotes a value is SQL, and comments are left alone', () => {
    expect(fill(`SELECT \${a} FROM t_\${b} /* \${c} */`, { a: `1 + \${b}`, b: '$&' })).toBe(
      `SELECT 1 + \${b} FROM t_$& /* \${c} */`,
    );
  });

  test.each([
    ['SELECT', 'SELECT'],
    ['long', `\${a}`],
    ['2', `\${b}`],
    ['2 + x', `\${b} + x`],
    ['x', 'x'],
  ])('a place in the filled text, %s, leads back to %s', (part, expected) => {
    const written = `SELECT \${a}, \${b} + x`;
    const { text, writtenSpan } = fillVariables(written, new Map(Object.entries({ a: 'a\nlong.name', b: '2' })), FLINK);
    const { start, end } = writtenSpan({ start: text.indexOf(part), end: text.indexOf(part) + part.length });
    expect(written.slice(start, end)).toBe(expected);
  });

  test('one with no value is an error, unless it is text in a script that has none', () => {
    expect(() => fill(`SELECT \${a}`, {})).toThrow("'a' has no value");
    expect(() => fill(`SELECT '\${a}'`, { b: '' })).toThrow("'a' has no value");
    expect(fill(`SELECT '\${a}'`, {})).toBe(`SELECT '\${a}'`);
  });

  test.each(['flink', 'spark'])('inside quotes any value stays text in %s', async (dialect) => {
    const session = new Session({ dialect });
    const value = fc.string({ unit: fc.constantFrom(...'\'"`\\;%n- ') });
    const staysText = async (text) => {
      const { text: sql } = fillVariables(
        `SELECT '<\${v}>' AS \`<\${v}>\``,
        new Map([['v', text]]),
        dialectNamed(dialect).lexer,
      );
      const { columns, rows } = await session.execute(sql);
      expect([columns[0].name, rows[0][0]]).toEqual([`<${text}>`, `<${text}>`]);
    };
    await fc.assert(fc.asyncProperty(value, staysText), { seed: 1 });
  });
});
