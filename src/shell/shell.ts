import type { SqlError } from '../errors/sql-error.js';
import { toSqlError } from '../errors/to-sql-error.js';
import type { Progress } from '../runtime/context.js';
import { Engine, type LastQuery } from '../session/engine.js';
import type { Outcome } from '../session/outcome.js';
import type { Invocation } from './command-line.js';
import type { Messages } from './messages.js';
import { Output, OutputClosed } from './output.js';
import { Printer } from './printer.js';
import { ProgressBar } from './progress-bar.js';
import type { Entry } from './script/entries.js';
import { inWholeLines, moveSpans } from './script/place.js';
import { type Filled, fillVariables } from './script/variables.js';

/** What the shell answers itself: a backslash command, HELP, QUIT or EXIT. */
const OWN_ENTRY = /^(\\|(help|quit|exit)\b)/i;
const SET_OPERATOR = /\b(union|intersect|except|minus)\b/i;

/** The plan is asked too, since the operator may be in a view. */
function hasSetOperation({ text, plan }: LastQuery): boolean {
  let node = plan;
  while ('input' in node) node = node.input;
  return node.kind === 'setOperation' || SET_OPERATOR.test(text);
}

/** The terminal, for the commands that need one. */
export interface Console {
  /** Runs another program, which has the terminal to itself meanwhile. */
  lend<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Opens a statement in the user's editor, and puts the result at the prompt. */
  edit(): Promise<void>;
  /** Does what Ctrl-C does. */
  interrupt(): void;
}

/** Runs one statement or command at a time, and puts its result or its error where it belongs. */
export class Shell {
  hasFailed = false;
  hasQuit = false;
  /** The last query with a set operation, for `\venn`. */
  lastSetQuery: LastQuery | undefined;
  /** Present at the prompt. */
  console: Console | undefined;

  private constructor(
    readonly engine: Engine,
    readonly printer: Printer,
    readonly messages: Messages,
    readonly invocation: Invocation,
  ) {}

  static async open(invocation: Invocation, messages: Messages, stdinIsData: boolean): Promise<Shell> {
    const stdout = new Output(process.stdout);
    const engine = await Engine.open({
      ...invocation.session,
      stdin: stdinIsData ? () => process.stdin : undefined,
      // A job that fails because its reader has gone ends the run quietly, like a query.
      onNotice: (message) => stdout.hasLostReader || messages.notice(message),
      onPrint: (table, changes, prefix) => printer.printed(table, changes, prefix),
    });
    const printer: Printer = new Printer(engine, stdout, messages, invocation.format);
    return new Shell(engine, printer, messages, invocation);
  }

  /** Says whether the entry succeeded. `origin` is the file that it came from. */
  async run(entry: Entry, origin: string | undefined, signal: AbortSignal): Promise<boolean> {
    let filled: Filled | undefined;
    try {
      filled = fillVariables(entry.text, this.invocation.variables, this.engine.dialect.lexer);
      await this.answer(filled.text, signal);
      return true;
    } catch (thrown) {
      if (this.printer.stdout.hasLostReader) throw new OutputClosed();
      const error = toSqlError(signal.aborted ? signal.reason : thrown);
      await this.fail(filled ? moveSpans(error, filled.writtenSpan) : error, entry, origin, signal);
      return false;
    }
  }

  async close(): Promise<void> {
    try {
      await this.engine.close();
    } finally {
      await this.printer.file?.close();
    }
  }

  private async fail(fault: SqlError, entry: Entry, origin: string | undefined, signal: AbortSignal): Promise<void> {
    const { error, source } = inWholeLines(fault, entry);
    const isInSight = this.console !== undefined && origin === undefined;
    this.hasFailed = true;
    if (error.code === 'cancelled') this.messages.info('Cancelled.');
    else await this.messages.error(error, isInSight && !error.span ? undefined : source, origin);
    await this.printer.failure(error, source, signal);
  }

  private async answer(text: string, signal: AbortSignal): Promise<void> {
    if (!OWN_ENTRY.test(text)) return this.query(text, signal);
    const { runCommand } = await import('./commands/dispatch.js');
    return runCommand(text, this, signal);
  }

  private async query(text: string, signal: AbortSignal): Promise<void> {
    const { engine, printer } = this;
    const earlier = engine.lastQuery;
    try {
      await this.show(signal, (progress) => engine.run(text, { signal, progress }));
    } catch (error) {
      // `\why` is about the last result, and this query gave none.
      engine.lastQuery = earlier;
      throw error;
    }
    if (!engine.lastQuery || engine.lastQuery === earlier) return;
    if (hasSetOperation(engine.lastQuery)) this.lastSetQuery = engine.lastQuery;
    if (!printer.stdout.isTerminal) return;
    const { findHints } = await import('../session/insight/hints.js');
    const isEmpty = printer.lastResult?.count === 0;
    for (const hint of await findHints(engine, engine.lastQuery, signal, isEmpty)) this.messages.hint(hint);
  }

  /** Prints the outcome of some work. */
  show(signal: AbortSignal, work: (progress?: Progress) => Promise<Outcome>): Promise<void> {
    const { printer } = this;
    const start = performance.now();
    return this.withProgress(async (bar) => {
      const outcome = await work(bar);
      if (outcome.kind === 'ok') return printer.ok(outcome, signal);
      await printer.rows(outcome, {
        run: this.engine.context({ signal }),
        elapsed: () => (performance.now() - start) / 1000,
        // The reader of a pipe may be drawing on the same terminal.
        onOutput: () => printer.output.isFile || bar?.stop(),
      });
    });
  }

  async withProgress<Result>(work: (bar?: ProgressBar) => Promise<Result>): Promise<Result> {
    const bar = this.messages.output.canRedraw ? new ProgressBar(process.stderr) : undefined;
    try {
      return await work(bar);
    } finally {
      bar?.stop();
    }
  }
}
