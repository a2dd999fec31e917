import type { WriteStream } from 'node:tty';
import type { Paint } from '../../render/palette.js';
import { CLEAR_BELOW, CLEAR_SCREEN, cursorToColumn, cursorUp } from '../../render/screen/ansi.js';
import { type Overlay, overlays } from '../output.js';
import { CONTINUATION, type Layout, layOut, type View } from './layout.js';

/** Of a text too long for any screen, the part around the cursor, so that a key costs the same in a huge paste. */
function nearCursor(view: View, reach: number): View {
  const { text, cursor } = view;
  if (text.length <= 2 * reach) return view;
  const from = Math.max(cursor - reach, 0);
  const painted = view.painted.map(({ start, end, paint }) => ({ start: start - from, end: end - from, paint }));
  const prompt = from === 0 ? view.prompt : CONTINUATION;
  return { ...view, prompt, text: text.slice(from, cursor + reach), cursor: cursor - from, painted };
}

/** Keeps what is being typed drawn at the foot of the terminal. */
export class Display implements Overlay {
  private view: View | undefined;
  /** How many rows the cursor is below the first that is drawn. Absent while nothing is. */
  private cursorRow: number | undefined;
  /** The first row in sight, of a text taller than the screen. */
  private topRow = 0;

  constructor(
    private readonly terminal: WriteStream,
    private readonly paintPrompt: Paint,
  ) {
    terminal.on('resize', () => this.reflow());
  }

  get width(): number {
    return this.terminal.columns || 80;
  }

  get height(): number {
    return this.terminal.rows || 24;
  }

  show(view: View): void {
    const { rows, cursorRow, cursorColumn } = this.visiblePart(view);
    const text = rows.join('').replace(/\n$/, '');
    this.terminal.write(this.erasure() + text + cursorUp(rows.length - 1 - cursorRow) + cursorToColumn(cursorColumn));
    this.view = view;
    this.cursorRow = cursorRow;
    overlays.add(this);
  }

  /** Leaves all of a view in the terminal's scroll-back, with the cursor beneath it. */
  leave(view: View): void {
    this.terminal.write(this.erasure() + layOut(view, this.width, this.paintPrompt).rows.join(''));
    this.view = undefined;
    this.topRow = 0;
    overlays.delete(this);
  }

  /** A running job may print while the user types. */
  wipe(): void {
    if (this.cursorRow === undefined) return;
    this.terminal.write(this.erasure());
    setImmediate(() => this.view && this.show(this.view));
  }

  clearScreen(): void {
    this.terminal.write(CLEAR_SCREEN);
    this.cursorRow = undefined;
  }

  private erasure(): string {
    const { cursorRow } = this;
    this.cursorRow = undefined;
    return cursorRow === undefined ? '' : `${cursorUp(cursorRow)}\r${CLEAR_BELOW}`;
  }

  private visiblePart(view: View): Layout {
    const { width, height } = this;
    const { rows, cursorRow, cursorColumn } = layOut(nearCursor(view, 4 * width * height), width, this.paintPrompt);
    const lowestWanted = Math.min(cursorRow + view.footer.length, rows.length - 1);
    const top = Math.max(Math.min(this.topRow, rows.length - height), lowestWanted - height + 1, 0);
    this.topRow = Math.min(top, cursorRow);
    return { rows: rows.slice(this.topRow, this.topRow + height), cursorRow: cursorRow - this.topRow, cursorColumn };
  }

  /** The terminal has wrapped the text anew, which moved the cursor with it. */
  private reflow(): void {
    if (!this.view || this.cursorRow === undefined) return;
    const view = { ...this.view, footer: [] };
    this.cursorRow = this.visiblePart(view).cursorRow;
    this.show(view);
  }
}
