import type { Excerpt } from '../errors/position.js';
import { toSqlError } from '../errors/to-sql-error.js';
import { escapeControls } from '../render/escape.js';
import { NO_COLOURS, type Palette } from '../render/palette.js';
import { Output } from './output.js';

/** Everything that the shell says beside its results. All of it goes to stderr. */
export class Messages {
  private constructor(
    readonly output: Output,
    readonly palette: Palette,
  ) {}

  static async open(coloured: boolean): Promise<Messages> {
    const output = new Output(process.stderr);
    return new Messages(output, coloured ? await output.palette() : NO_COLOURS);
  }

  /** With nobody left to read a message, there is nobody to tell of that either. */
  say(text: string): void {
    this.output.write(text).catch(() => {});
  }

  info(message: string): void {
    this.say(`${this.palette.faint(`[INFO] ${escapeControls(message)}`)}\n`);
  }

  notice(message: string): void {
    this.say(`${this.palette.hint('Note:')} ${escapeControls(message)}\n`);
  }

  hint(message: string): void {
    this.say(`${this.palette.hint('Hint:')} ${escapeControls(message)}\n`);
  }

  async error(error: unknown, statement?: Excerpt, origin?: string): Promise<void> {
    const { renderError } = await import('../render/error.js');
    const context = { palette: this.palette, statement, origin, width: this.output.size?.width };
    this.say(renderError(toSqlError(error), context));
  }
}
