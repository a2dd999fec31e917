import { SqlError } from '../errors/sql-error.js';
import type { Query, Statement } from './ast.js';
import { checkDepth, checkSize } from './bounds.js';
import { type Reading, read, readInSteps } from './earley.js';
import type { LexerOptions } from './lexer-options.js';
import { syntaxError } from './syntax-error.js';
import { TokenStream } from './token-stream.js';

export function parseStatement(text: string, options: LexerOptions): Statement {
  checkSize(text, options);
  return statementOf(read(new TokenStream(text, options)), text, options);
}

/** As `parseStatement`, but awaits `pause` every few thousand characters, which lets a long parse be cancelled. */
export async function parseStatementPausing(
  text: string,
  options: LexerOptions,
  pause: () => Promise<void>,
): Promise<Statement> {
  checkSize(text, options);
  const steps = readInSteps(new TokenStream(text, options));
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return statementOf(step.value, text, options);
    await pause();
  }
}

function statementOf({ trees, stuckAt }: Reading, text: string, options: LexerOptions): Statement {
  if (trees.length === 0) throw syntaxError(text, options, stuckAt);
  if (trees.length > 1) throw new SqlError('internal', `Internal error: the statement has ${trees.length} readings`);
  const statement = trees[0] as Statement;
  checkDepth(statement);
  return statement;
}

export function parseQuery(text: string, options: LexerOptions): Query {
  const statement = parseStatement(text, options);
  if (statement.kind !== 'query') throw new SqlError('syntax', 'Expected a query', { span: statement.span });
  return statement.query;
}
