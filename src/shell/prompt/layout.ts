import { escapeControls } from '../../render/escape.js';
import type { Paint } from '../../render/palette.js';
import { displayWidth, glyphsOf } from '../../render/width.js';
import type { Painted } from './highlight.js';

export const PROMPT = 'setsql> ';
export const CONTINUATION = '   ...> ';

export interface View {
  readonly prompt: string;
  readonly text: string;
  readonly cursor: number;
  readonly painted: readonly Painted[];
  /** Lines beneath the text, each narrower than the screen. */
  readonly footer: readonly string[];
}

export interface Layout {
  /** A row that is full wraps by itself; any other ends in a line break. So the terminal can reflow and copy them. */
  readonly rows: readonly string[];
  readonly cursorRow: number;
  readonly cursorColumn: number;
}

const TAB = '    ';

class RowWriter {
  readonly rows: string[] = [];
  column = 0;
  private row = '';
  private run = '';
  private paint: Paint | undefined;

  constructor(private readonly width: number) {}

  add(glyph: string, paint?: Paint): void {
    const width = displayWidth(glyph);
    this.makeRoom(width);
    if (paint !== this.paint) this.endRun();
    this.paint = paint;
    this.run += glyph;
    this.column += width;
  }

  addText(text: string, paint?: Paint): void {
    for (const glyph of glyphsOf(text)) this.add(glyph, paint);
  }

  makeRoom(width: number): void {
    if (this.column + width > this.width) this.endRow(' '.repeat(Math.max(this.width - this.column, 0)));
  }

  /** A line that just fills its row takes another, where the cursor can stand. */
  endLine(): void {
    this.makeRoom(1);
    this.endRow(this.column === 0 ? ' \n' : '\n');
  }

  private endRow(ending: string): void {
    this.endRun();
    this.rows.push(this.row + ending);
    this.row = '';
    this.column = 0;
  }

  private endRun(): void {
    this.row += this.paint && this.run ? this.paint(this.run) : this.run;
    this.run = '';
  }
}

/** Places a view on a screen of some width. */
export function layOut({ prompt, text, cursor, painted, footer }: View, width: number, paintPrompt: Paint): Layout {
  const writer = new RowWriter(width);
  let place: Omit<Layout, 'rows'> | undefined;
  let offset = 0;
  let stretch = 0;
  const markCursor = (room: number): void => {
    if (place || offset < cursor) return;
    writer.makeRoom(room);
    place = { cursorRow: writer.rows.length, cursorColumn: writer.column };
  };
  for (const [number, line] of text.split('\n').entries()) {
    writer.addText(number === 0 ? prompt : CONTINUATION, paintPrompt);
    for (const glyph of glyphsOf(line)) {
      while (painted[stretch]?.end <= offset) stretch++;
      const paint = painted[stretch]?.start <= offset ? painted[stretch].paint : undefined;
      const shown = glyph === '\t' ? TAB : escapeControls(glyph);
      markCursor(shown === glyph ? displayWidth(glyph) : 1);
      if (shown === glyph) writer.add(glyph, paint);
      else writer.addText(shown, paint);
      offset += glyph.length;
    }
    markCursor(1);
    writer.endLine();
    offset++;
  }
  return { rows: [...writer.rows, ...footer.map((line) => `${line}\n`)], cursorRow: 0, cursorColumn: 0, ...place };
}
