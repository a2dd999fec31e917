import { expect, test } from 'vitest';
import { tokenize } from '../../src/syntax/lexer.js';
import { quoteString, unquoteString } from '../../src/syntax/quote.js';
import { ScriptSplitter, splitScript } from '../../src/syntax/split.js';
import { FLINK, SPARK } from './support.js';

const texts = (statements) => [...statements].map((statement) => statement.text);

test('statements keep their place, through a BOM, CRLF, comments and empty statements', () => {
  expect(splitScript('\ufeffA; B -- x;\r\n;;\r\n /* ; */ C\r\nD; -- end', FLINK)).toEqual([
    { text: 'A', line: 1, column: 1 },
    { text: 'B', line: 1, column: 4 },
    { text: 'C\r\nD', line: 3, column: 10 },
  ]);
});

test.each([
  ["A ';', `;`, ';', 1; B", 2, 2],
  ["A 1, '\\', ';', 2; B", 2, 2],
  ["A '\\'; B '", 2, 1],
  ["A 1, r'\\', 2; B", 2, 2],
  ['A /* /* */ ; */ B', 2, 1],
  ["A /* it's */; B", 2, 2],
  ['A -- \\\n; B', 2, 1],
  ['EXECUTE STATEMENT SET BEGIN A CASE END; B; END; C', 2, 2],
  ['BEGIN STATEMENT SET; A; END', 3, 3],
])('%j has %i statements in Flink and %i in Spark', (script, flink, spark) => {
  expect([splitScript(script, FLINK).length, splitScript(script, SPARK).length]).toEqual([flink, spark]);
});

test('a statement may change how the next one in the same chunk is read', () => {
  let options = FLINK;
  const statements = [];
  for (const { text } of new ScriptSplitter(() => options).push("A; B '\\';';")) {
    statements.push(text);
    options = SPARK;
  }
  expect(statements).toEqual(['A', "B '\\';'"]);
});

test('the splitter knows whether something has begun', () => {
  const splitter = new ScriptSplitter(() => FLINK);
  const after = (line) => [texts(splitter.push(line)), splitter.pending];
  expect(after('-- only a comment\n')).toEqual([[], false]);
  expect(after("A 'x;\n")).toEqual([[], true]);
  expect(after("'; /* open\n")).toEqual([["A 'x;\n'"], true]);
  expect(after('*/\n')).toEqual([[], false]);
});

test('tokens cover text that is not SQL', () => {
  const kinds = tokenize("größe<=>.5e1BD x'a' `b` # \"c\" -- d\n'e", FLINK).map((token) => token.kind);
  expect(kinds.join(' ')).toBe('word symbol number bytes quotedName invalid invalid comment unclosed');
});

test.each([
  ["'a''b\"\"'", 'a\'b""'],
  ['"a""b\\""', 'a"b"'],
  ["'\\u0041\\101\\U0001F600\\n\\%\\q'", 'AA😀\n\\%q'],
  ["r'\\n'", '\\n'],
])('Spark reads %s', (text, value) => expect(unquoteString(text, SPARK)).toBe(value));

test.each([[FLINK], [SPARK]])('quoted text stays one token and reads back', (options) => {
  const value = "\\'; -- '' \\\\ \"\" \\%\n";
  const tokens = tokenize(quoteString(value, options), options);
  expect(tokens.map((token) => unquoteString(token.text, options))).toEqual([value]);
});
