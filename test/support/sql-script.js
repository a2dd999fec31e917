// Behaviour tests are SQL scripts. The comment lines after a statement say what it gives:
//
//   --> a INT | b STRING      the columns
//   --> 1 | NULL              a row; '' is the empty text, and a changelog row starts with its op
//   --! 1:8 Unknown column    an error, with its line and column within the statement
//
// A first line `-- options: {…}` holds the session's options.
import { dialectNamed } from '../../src/dialect/dialects.js';
import { Session } from '../../src/index.js';
import { splitScript } from '../../src/syntax/split.js';

const isExpectation = (line) => /^--[>!]/.test(line);

function showCell(cell) {
  if (cell === null) return 'NULL';
  const ambiguous = cell === '' || cell === 'NULL' || cell !== cell.trim();
  return (ambiguous ? `'${cell}'` : cell).replaceAll('\n', '\\n').replaceAll('\r', '\\r');
}

function showResult(result) {
  if (result.kind === 'ok') return [];
  const rows = result.rows.map((row, i) => [...(result.ops ? [result.ops[i]] : []), ...row.map(showCell)]);
  return [result.columns.map(({ name, type }) => `${name} ${type}`), ...rows].map(
    (cells) => `--> ${cells.join(' | ')}`,
  );
}

function showError(error) {
  if (error.code === 'internal' || error.name !== 'SqlError') throw error.cause ?? error;
  return [`--! ${error.line}:${error.column} ${error.message.replaceAll('\n', '\\n')}`];
}

/** The text from the statement's first token, so that comments above it do not count as its lines. */
const withoutLeadingComments = (text) => text.replace(/^(\s*--[^\n]*\n)*\s*/, '');

/** Runs a script, and gives each statement with the lines it produced and the script line on which it ends. */
export async function runSqlScript(script, { optimizer = 'on' } = {}) {
  const lines = script.split('\n').filter((line) => !isExpectation(line));
  const options = JSON.parse(/^-- options: (.*)/.exec(script)?.[1] ?? '{}');
  const session = new Session(options);
  const steps = [];
  try {
    await session.execute(`SET 'setsql.optimizer' = '${optimizer}'`);
    for (const { text, line } of splitScript(lines.join('\n'), dialectNamed(options.dialect ?? 'flink').lexer)) {
      const sql = withoutLeadingComments(text);
      const output = await session.execute(sql).then(showResult, showError);
      steps.push({ sql, output, lastLine: line + text.split('\n').length - 1 });
    }
  } finally {
    await session.close();
  }
  const outputAfter = (number) => steps.filter(({ lastLine }) => lastLine === number).flatMap(({ output }) => output);
  return { steps, annotated: lines.flatMap((line, i) => [line, ...outputAfter(i + 1)]).join('\n') };
}
