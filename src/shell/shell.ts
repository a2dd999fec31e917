import { toSqlError } from '../errors/sql-error.js';
import { type FormatName, rendererFor } from '../render/formats.js';
import { NO_COLOURS } from '../render/palette.js';
import { type PlacedText, positionAt } from '../render/position.js';
import { errorReport, OK_REPORT } from '../render/report.js';
import { Engine } from '../session/engine.js';
import type { Invocation } from './command-line.js';
import type { Messages } from './messages.js';
import { Output, OutputClosed } from './output.js';

/** Runs one statement at a time, and puts its result or its error where it belongs. */
export class Shell {
  hasFailed = false;
  private readonly output = new Output(process.stdout);

  private constructor(
    readonly engine: Engine,
    readonly invocation: Invocation,
    readonly messages: Messages,
  ) {}

  static async open(
    invocation: Invocation,
    messages: Messages,
    { sqlOnStdin }: { sqlOnStdin: boolean },
  ): Promise<Shell> {
    const engine = await Engine.open({
      ...invocation.session,
      stdin: sqlOnStdin ? undefined : () => process.stdin,
      onNotice: (message) => messages.notice(message),
    });
    return new Shell(engine, invocation, messages);
  }

  get format(): FormatName {
    return this.invocation.format ?? (this.engine.dialect.name === 'spark' ? 'show' : 'box');
  }

  /** Says whether the statement succeeded. */
  async run(statement: PlacedText, origin: string | undefined, signal: AbortSignal): Promise<boolean> {
    try {
      const outcome = await this.engine.run(statement.text, { signal });
      if (outcome.kind === 'rows') {
        const render = await rendererFor(this.format);
        const context = { ...this.engine.context({ signal }), palette: NO_COLOURS };
        for await (const piece of render(outcome, context)) await this.output.write(piece, signal);
      } else if (this.format === 'report') {
        await this.output.write(OK_REPORT, signal);
      }
      return true;
    } catch (thrown) {
      if (thrown instanceof OutputClosed) throw thrown;
      const error = toSqlError(thrown);
      this.hasFailed = true;
      await this.messages.error(error, statement, origin);
      const position = positionAt(statement, error.span?.start ?? 0);
      if (this.format === 'report') await this.output.write(errorReport(error, position), signal);
      return false;
    }
  }

  close(): Promise<void> {
    return this.engine.close();
  }
}
