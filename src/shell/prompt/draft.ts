import { createInterface, type Key } from 'node:readline';
import { PassThrough } from 'node:stream';

/** Editing keys that readline applies to the cursor's line. */
const LINE_KEYS = new Set('home end ctrl-a ctrl-e ctrl-k ctrl-u'.split(' '));
/** Those that it applies to the whole text, so that they cross line breaks. */
const TEXT_KEYS = new Set(
  `left right ctrl-b ctrl-f ctrl-left ctrl-right meta-b meta-f backspace delete ctrl-h ctrl-w ctrl-backspace
  meta-backspace ctrl-delete meta-d meta-delete ctrl-y meta-y`.split(/\s+/),
);

/** The text being typed, which may have many lines. Readline does the editing, unseen; it cannot draw such text. */
export class Draft {
  text = '';
  cursor = 0;
  private readonly readline = createInterface({ input: new PassThrough(), terminal: true, historySize: 0 });

  get lineStart(): number {
    return this.lineStartAt(this.cursor);
  }

  get lineEnd(): number {
    return this.lineEndAt(this.cursor);
  }

  set(text: string, cursor = text.length): void {
    this.text = text;
    this.cursor = cursor;
  }

  insert(text: string): void {
    this.replace(this.cursor, this.cursor, text);
  }

  /** Replaces what lies between `start` and the cursor. A blank, bracket or quote that is there is not doubled. */
  completeWord(text: string, start: number): void {
    const isEnded = /[ ('`]$/.test(text) && text.at(-1) === this.text[this.cursor];
    this.replace(start, this.cursor + Number(isEnded), text);
  }

  /** Ignores a key that does not edit. */
  press(name: string, key: Key): void {
    if (!LINE_KEYS.has(name) && !TEXT_KEYS.has(name)) return;
    const { text, readline } = this;
    const [start, end] = LINE_KEYS.has(name) ? [this.lineStart, this.lineEnd] : [0, text.length];
    Object.assign(readline, { line: text.slice(start, end), cursor: this.cursor - start });
    readline.write(null, key);
    this.set(text.slice(0, start) + readline.line + text.slice(end), start + readline.cursor);
  }

  /** Moves to the line above or below, and says whether there is one. */
  moveLine(step: -1 | 1): boolean {
    const target = step < 0 ? this.lineStart - 1 : this.lineEnd + 1;
    if (target < 0 || target > this.text.length) return false;
    const column = [...this.text.slice(this.lineStart, this.cursor)].length;
    const start = this.lineStartAt(target);
    this.cursor = start + [...this.text.slice(start, this.lineEndAt(target))].slice(0, column).join('').length;
    return true;
  }

  private replace(start: number, end: number, text: string): void {
    this.set(this.text.slice(0, start) + text + this.text.slice(end), start + text.length);
  }

  private lineStartAt(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  private lineEndAt(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }
}
