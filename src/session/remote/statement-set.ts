import { SqlError } from '../../errors/sql-error.js';
import { significantTokens } from '../../gateway/translate/outline.js';
import { translate } from '../../gateway/translate/translate.js';
import type { Statement } from '../../syntax/ast.js';
import type { Outcome } from '../outcome.js';
import { OK } from '../statements/run.js';
import { passOn } from './pass-on.js';
import type { RemoteRun } from './run.js';

export function beginsSet(statement: Statement, text: string): boolean {
  return statement.kind === 'unsupported' && /^BEGIN\b/i.test(text) && wordsOf(text) === 'BEGIN STATEMENT SET';
}

/**
 * The INSERTs between `BEGIN STATEMENT SET` and `END` wait here, and go as one statement. The gateway would take them
 * one by one, but then fails at `END` on the class loader of an operation that is over.
 */
export async function addToSet(inserts: string[], statement: Statement, run: RemoteRun): Promise<Outcome> {
  const { text, link, environment } = run;
  if (/^INSERT\b/i.test(text)) {
    const translation = await translate(statement, text, environment);
    inserts.push((await link.shipments.prepare(statement, text, translation, run)).sql);
    return OK;
  }
  if (wordsOf(text) !== 'END') throw new SqlError('invalid', 'A statement set takes only INSERT, until its END');
  link.statementSet = undefined;
  if (inserts.length === 0) return OK;
  const whole = `EXECUTE STATEMENT SET BEGIN\n${inserts.map((insert) => `${insert};\n`).join('')}END`;
  try {
    const span = { start: 0, end: whole.length };
    return await passOn(
      { kind: 'unsupported', feature: 'statement sets', span },
      { ...run, text: whole, refusal: undefined },
    );
  } catch (error) {
    if (!(error instanceof SqlError) || !error.span) throw error;
    // The place is in a statement that came earlier.
    throw new SqlError(error.code, error.message, { notes: error.notes, hint: error.hint });
  }
}

function wordsOf(text: string): string {
  return significantTokens(text)
    .map(({ type }) => type)
    .join(' ');
}
