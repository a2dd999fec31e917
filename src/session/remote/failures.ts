import { type Span, SqlError } from '../../errors/sql-error.js';
import type { EditedText } from '../../gateway/translate/edits.js';
import { type Translation, tryPlan, withoutData } from '../../gateway/translate/translate.js';
import { parseStatement } from '../../syntax/parse.js';
import type { RemoteRun } from './run.js';
import { HELPER_PREFIX } from './shipments.js';

/** What translation would have mended, had setsql been able to plan the statement. */
const LEFT_UNTRANSLATED = /Illegal use of 'NULL'|; did you mean '/;
/** All that Flink says, with no position, of a misspelt first word. */
const NO_STATEMENT = 'Non-query expression encountered';

/** Moves the caret from the text that Flink got to the text that was typed, and adds what setsql knows of the fault. */
export async function explainFailure(
  error: unknown,
  edited: EditedText,
  { plan, failure }: Translation,
  run: RemoteRun,
): Promise<unknown> {
  if (!(error instanceof SqlError)) return error;
  const instead = ({ code, message, hint }: SqlError, place: Span | undefined): SqlError =>
    new SqlError(code, message, { span: place, hint, notes: [{ message: error.message }, ...error.notes] });

  const { refusal, text } = run;
  if (refusal?.code === 'syntax' && error.message.includes(NO_STATEMENT)) return instead(refusal, refusal.span);
  if (!error.span) return error;
  const span = edited.typedSpan(error.span);
  if (refusal?.code === 'syntax' && isSameFault(refusal, span, text)) return instead(refusal, refusal.span);
  const inKnownTables = failure && !refusal && !failure.message.startsWith('Unknown table');
  if (inKnownTables && LEFT_UNTRANSLATED.test(error.message)) return instead(failure, failure.span);
  const lacked = plan && (await formThatFlinkLacks(edited, run));
  if (lacked?.span) return instead(lacked, edited.typedSpan(lacked.span));
  const hint = failure?.span?.start === span.start ? failure.hint : undefined;
  return new SqlError(error.code, error.message, { span, notes: error.notes, hint });
}

/** Flink reads a misspelt keyword as an alias, and stops at the token after it. */
function isSameFault({ span: ours, hint }: SqlError, theirs: Span, text: string): boolean {
  if (!ours || ours.start >= theirs.start) return ours?.start === theirs.start;
  return hint !== undefined && text.slice(ours.end, theirs.start).trim() === '';
}

/** What `--strict` says of the translated text. */
async function formThatFlinkLacks({ sql }: EditedText, { environment }: RemoteRun): Promise<SqlError | undefined> {
  if (sql.includes(HELPER_PREFIX)) return undefined;
  const statement = parseStatement(sql, environment.dialect.lexer);
  return (await tryPlan(statement, { ...withoutData(environment), strict: true })).failure;
}
