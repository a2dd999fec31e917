// Runs the shell in a pseudo-terminal, and reads its screen through a terminal emulator.
import { fileURLToPath } from 'node:url';
import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';

export const SETSQL = fileURLToPath(new URL('../../bin/setsql.js', import.meta.url));

export const KEYS = {
  enter: '\r',
  tab: '\t',
  backspace: '\x7f',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  ctrl: (letter) => String.fromCharCode(letter.charCodeAt(0) & 0x1f),
  paste: (text) => `\x1b[200~${text}\x1b[201~`,
};

const PATIENCE_MILLIS = 90_000;

export class Terminal {
  /** Everything that the shell has written, escapes included. */
  raw = '';
  exitCode;
  #onChange = () => {};

  /** `folder` is both the working folder and the home folder. */
  constructor({ folder, args = [], columns = 80, rows = 24, env = {}, command = [process.execPath, SETSQL] }) {
    this.emulator = new xterm.Terminal({ cols: columns, rows, scrollback: 10_000, allowProposedApi: true });
    this.child = spawn(command[0], [...command.slice(1), ...args], {
      name: env.TERM ?? 'xterm-256color',
      cols: columns,
      rows,
      cwd: folder,
      env: { PATH: process.env.PATH, HOME: folder, ...env },
    });
    this.child.onData((data) => {
      this.raw += data;
      this.emulator.write(data, () => this.#onChange());
    });
    this.child.onExit(({ exitCode }) => {
      this.emulator.write('', () => {
        this.exitCode = exitCode;
        this.#onChange();
      });
    });
  }

  get buffer() {
    return this.emulator.buffer.active;
  }

  /** The screen's rows and those that have scrolled off it. */
  get lines() {
    const { buffer } = this;
    return Array.from({ length: buffer.length }, (_, row) => buffer.getLine(row).translateToString().trimEnd());
  }

  get screen() {
    return this.lines.join('\n').trimEnd();
  }

  get cursor() {
    return { row: this.buffer.baseY + this.buffer.cursorY, column: this.buffer.cursorX };
  }

  /** The row that the cursor is on. */
  get line() {
    return this.buffer.getLine(this.cursor.row).translateToString().trimEnd();
  }

  type(...keys) {
    this.child.write(keys.join(''));
  }

  resize(columns, rows) {
    this.emulator.resize(columns, rows);
    this.child.resize(columns, rows);
  }

  /** Waits for a text on the screen, a pattern that it matches, or a function to hold. */
  until(wanted) {
    const matches = () => (wanted instanceof RegExp ? wanted.test(this.screen) : this.screen.includes(wanted));
    const holds = typeof wanted === 'function' ? wanted : matches;
    return new Promise((resolve, reject) => {
      const fail = () => reject(new Error(`Waited in vain for ${wanted} on this screen:\n${this.screen}`));
      const timer = setTimeout(fail, PATIENCE_MILLIS);
      this.#onChange = () => {
        if (holds()) resolve();
        else if (this.exitCode !== undefined) fail();
        else return;
        clearTimeout(timer);
        this.#onChange = () => {};
      };
      this.#onChange();
    });
  }

  untilLine(text) {
    return this.until(() => this.line === text);
  }

  /** Waits for an empty prompt below a row. */
  untilPrompt(below = -1) {
    return this.until(() => this.cursor.row > below && this.line === 'setsql>');
  }

  /** Presses keys, and gives the rows from the cursor's down to the next empty prompt. */
  async press(...keys) {
    const { row } = this.cursor;
    this.type(...keys);
    await this.untilPrompt(row);
    return this.lines.slice(row, this.cursor.row).join('\n');
  }

  /** Enters a text, and gives its echo and its answer. */
  enter(text) {
    return this.press(text.replaceAll('\n', KEYS.enter), KEYS.enter);
  }

  async exited() {
    await this.until(() => this.exitCode !== undefined);
    return this.exitCode;
  }

  async close() {
    if (this.exitCode === undefined) this.child.kill('SIGKILL');
    await this.exited();
  }
}
