import type { ChangeBatch } from '../columns/batch.js';
import { type Excerpt, positionAt } from '../errors/position.js';
import type { SqlError } from '../errors/sql-error.js';
import type { ResultShape } from '../render/cells.js';
import { BOX_STYLES, type FormatName, rendererFor } from '../render/formats.js';
import { NO_COLOURS, type Palette } from '../render/palette.js';
import { piecesOf, type RenderContext } from '../render/renderer.js';
import { errorReport, OK_REPORT } from '../render/report.js';
import type { KeptResult } from '../render/screen/kept-result.js';
import type { RunContext } from '../runtime/context.js';
import type { Engine } from '../session/engine.js';
import type { OkOutcome, RowsOutcome } from '../session/outcome.js';
import type { Messages } from './messages.js';
import type { Output } from './output.js';

export interface Printing {
  readonly run: RunContext;
  /** Seconds since the statement began. */
  readonly elapsed: () => number;
  /** Called before each piece of the result is written. */
  readonly onOutput: () => void;
}

/** Puts outcomes on the output, in the format and to the place that the user chose. */
export class Printer {
  /** Takes the results instead of stdout. */
  file: Output | undefined;
  /** Until it is set, only the last line of a box on a terminal has the time. */
  timing: boolean | undefined;
  /** Results are cut to the screen only at the prompt, where the rest can be asked for. */
  fitsScreen = false;
  /** The last result that was fitted to the screen. */
  lastResult: KeptResult | undefined;
  private colours = NO_COLOURS;

  constructor(
    private readonly engine: Engine,
    readonly stdout: Output,
    private readonly messages: Messages,
    public chosenFormat: FormatName | undefined,
  ) {}

  get format(): FormatName {
    return this.chosenFormat ?? (this.engine.dialect.name === 'spark' ? 'show' : 'box');
  }

  get output(): Output {
    return this.file ?? this.stdout;
  }

  get palette(): Palette {
    return this.file ? NO_COLOURS : this.colours;
  }

  async useColours(): Promise<void> {
    this.colours = await this.stdout.palette();
  }

  async ok({ message = 'Execute statement succeeded.' }: OkOutcome, signal: AbortSignal): Promise<void> {
    if (this.format === 'report') await this.output.write(OK_REPORT, signal);
    else if (this.stdout.isTerminal) this.messages.info(message);
  }

  async failure(error: SqlError, statement: Excerpt, signal: AbortSignal): Promise<void> {
    if (this.format !== 'report') return;
    await this.output.write(errorReport(error, positionAt(statement, error.span?.start ?? 0)), signal);
  }

  async rows(result: RowsOutcome, { run, elapsed, onOutput }: Printing): Promise<void> {
    const { output, palette, format } = this;
    const isTimed = output.isTerminal && this.timing !== false;
    const context = { ...run, palette, width: output.size?.width, elapsed: isTimed ? elapsed : undefined };
    for await (const piece of this.pieces(result, context)) {
      onOutput();
      await output.write(piece, run.signal);
    }
    const hasShownTime = isTimed && !result.prose && (format === 'box' || format === 'vertical');
    if (this.timing && !hasShownTime) this.messages.info(`Time: ${elapsed().toFixed(2)} seconds`);
  }

  /** The rows of a `'connector' = 'print'` table. A report has one line for each statement and no others. */
  async printed(table: ResultShape, changes: ChangeBatch, prefix: string): Promise<void> {
    const { printedLines } = await import('../render/print-sink.js');
    const output = this.format === 'report' ? this.messages.output : this.output;
    for (const piece of piecesOf(printedLines(table, changes, prefix))) await output.write(piece);
  }

  private async *pieces(result: RowsOutcome, context: RenderContext): AsyncGenerator<string | Uint8Array> {
    const table = result.changelog && this.engine.settings.foldsChangelogs ? yield* this.fold(result, context) : result;
    const style = BOX_STYLES[this.format];
    const { size } = this.output;
    this.lastResult = undefined;
    if (this.fitsScreen && size && style && !table.changelog && !table.prose) {
      const { KeptResult } = await import('../render/screen/kept-result.js');
      const { glimpse } = await import('../render/screen/glimpse.js');
      this.lastResult = await KeptResult.read(table, context);
      const { lines, isCut } = await glimpse(table, this.lastResult.ends(size.height), style, { ...context, ...size });
      yield* piecesOf(lines);
      if (isCut) this.messages.info('Cut to fit the screen. \\page shows all of it.');
    } else {
      yield* (await rendererFor(this.format))(table, context);
    }
  }

  /** Gives the table that a changelog ends with. A terminal shows the table meanwhile. */
  private async *fold(changes: RowsOutcome, context: RenderContext): AsyncGenerator<string, RowsOutcome> {
    const { FoldedTable } = await import('../render/fold.js');
    const { watchTable } = await import('../render/screen/live-table.js');
    const table = new FoldedTable(changes);
    const folding = table.fold(context);
    const style = BOX_STYLES[this.format];
    const { size, canRedraw } = this.output;
    if (canRedraw && size && style) yield* watchTable(table, folding, style, { ...context, ...size });
    return await folding;
  }
}
