import type { Key } from 'node:readline';
import type { Palette } from '../../render/palette.js';
import type { LexerOptions } from '../../syntax/lexer-options.js';
import { type Completion, sharedStart } from './completion/candidates.js';
import { Display } from './display.js';
import { Draft } from './draft.js';
import { isComplete } from './entry.js';
import { highlight } from './highlight.js';
import type { History } from './history.js';
import { HistorySearch } from './history-search.js';
import { type Input, Keyboard } from './keyboard.js';
import { PROMPT, type View } from './layout.js';
import { menuLines } from './menu.js';
import type { Reader } from './reader.js';

interface EditorOptions {
  readonly terminal: NodeJS.WriteStream;
  readonly palette: Palette;
  readonly history: History;
  lexer(): LexerOptions;
  complete(text: string, cursor: number): Promise<Completion>;
}

type Verdict = 'submit' | 'leave' | undefined;

const MARK_PASTES = '\x1b[?2004h';
const STOP_MARKING_PASTES = '\x1b[?2004l';

/** Reads an entry of any number of lines, with colours, history and completion. */
export class Editor implements Reader {
  private readonly keyboard = new Keyboard(process.stdin);
  private readonly draft = new Draft();
  private readonly display: Display;
  private search: HistorySearch | undefined;
  private menu: readonly string[] = [];
  /** How many entries back in the history the draft came from, and what was typed at each step. */
  private age = 0;
  private edits: string[] = [];

  constructor(private readonly options: EditorOptions) {
    this.display = new Display(options.terminal, options.palette.strong);
  }

  async read(draft: string): Promise<string | undefined> {
    this.start(draft);
    let verdict: Verdict;
    while (!verdict) {
      if (await this.keyboard.isQuiet()) this.display.show(this.view());
      verdict = await this.take(await this.keyboard.next());
    }
    this.echo(this.draft.text);
    return verdict === 'submit' ? this.draft.text : undefined;
  }

  echo(text: string): void {
    this.start(text);
    this.display.leave(this.view());
  }

  divertInterrupts(handler: (() => void) | undefined): void {
    this.keyboard.divertInterrupts(handler);
  }

  interrupt(): void {
    this.keyboard.interrupt();
  }

  end(): void {
    this.keyboard.end();
  }

  listen(): void {
    this.keyboard.listen();
    this.options.terminal.write(MARK_PASTES);
  }

  release(): void {
    this.options.terminal.write(STOP_MARKING_PASTES);
    this.keyboard.release();
  }

  private start(text: string): void {
    this.draft.set(text);
    this.age = 0;
    this.edits = [];
  }

  private view(): View {
    const { palette, lexer } = this.options;
    const { search, draft } = this;
    if (search) {
      const { prompt, match = '', span } = search;
      return { prompt, text: match, cursor: span.start, painted: [{ ...span, paint: palette.marked }], footer: [] };
    }
    const { text, cursor } = draft;
    return { prompt: PROMPT, text, cursor, painted: highlight(text, lexer(), palette), footer: this.menu };
  }

  private async take(input: Input): Promise<Verdict> {
    this.menu = [];
    if (this.search?.take(input)) return undefined;
    const isGivingUp = input.kind === 'key' && (input.name === 'ctrl-g' || input.name === 'ctrl-c');
    if (this.search?.match !== undefined && !isGivingUp) this.draft.set(this.search.match);
    this.search = undefined;

    if (input.kind === 'end') return 'leave';
    if (input.kind === 'key') return this.press(input.name, input.key);
    const { draft } = this;
    const endsInEnter = input.kind === 'paste' && input.text.endsWith('\n') && draft.cursor === draft.text.length;
    draft.insert(endsInEnter ? input.text.slice(0, -1) : input.text);
    return endsInEnter ? this.enter() : undefined;
  }

  private async press(name: string, key: Key): Promise<Verdict> {
    const { draft } = this;
    if (name === 'enter') return this.enter();
    if (name === 'ctrl-d' && draft.text === '') return 'leave';
    if (name === 'ctrl-d') draft.press('delete', { name: 'delete' });
    else if (name === 'meta-enter') draft.insert('\n');
    else if (name === 'tab') await this.complete();
    else if (name === 'up' || name === 'ctrl-p') this.move(-1);
    else if (name === 'down' || name === 'ctrl-n') this.move(1);
    else if (name === 'ctrl-r') this.search = new HistorySearch(this.options.history.entries);
    else if (name === 'ctrl-l') this.display.clearScreen();
    else if (name === 'ctrl-c') this.abandon();
    else if (name === 'ctrl-z') this.suspend();
    else draft.press(name, key);
    return undefined;
  }

  private enter(): Verdict {
    if (isComplete(this.draft.text, this.options.lexer())) return 'submit';
    this.draft.insert('\n');
    return undefined;
  }

  /** Within the draft's lines, then through the history. An entry just recalled is passed in one step. */
  private move(step: -1 | 1): void {
    const { draft, age, edits } = this;
    const { entries } = this.options.history;
    const isJustRecalled = age > 0 && draft.cursor === draft.text.length && draft.text === entries.at(-age);
    if (!isJustRecalled && draft.moveLine(step)) return;
    const next = age - step;
    if (next < 0 || next > entries.length) return;
    edits[age] = draft.text;
    draft.set(edits[next] ?? entries.at(-next));
    this.age = next;
  }

  private async complete(): Promise<void> {
    const { draft } = this;
    const isIndenting = draft.lineStart > 0 && draft.text.slice(draft.lineStart, draft.cursor).trim() === '';
    if (isIndenting) return draft.insert('  ');
    const { start, candidates } = await this.options.complete(draft.text, draft.cursor);
    const shared = sharedStart(candidates);
    if (shared.length > draft.cursor - start || candidates.length === 1) draft.completeWord(shared, start);
    if (candidates.length < 2) return;
    const labels = candidates.map(({ label }) => label);
    this.menu = menuLines(labels, this.display.width);
  }

  private abandon(): void {
    const { text } = this.draft;
    const footer = text ? [] : [this.options.palette.faint('To leave, press Ctrl-D.')];
    this.display.leave({ ...this.view(), text: `${text}^C`, footer });
    this.start('');
  }

  /** The process stops inside `kill`, and goes on from there when it is continued. */
  private suspend(): void {
    if (process.platform === 'win32') return;
    this.display.leave(this.view());
    this.release();
    process.kill(0, 'SIGTSTP');
    this.listen();
  }
}
