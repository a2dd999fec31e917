import { emitKeypressEvents, type Key } from 'node:readline';
import { PassThrough } from 'node:stream';
import type { ReadStream } from 'node:tty';

export type Input =
  | { readonly kind: 'text' | 'paste'; readonly text: string }
  /** `name` is such as `enter`, `left`, `ctrl-a` or `meta-b`. */
  | { readonly kind: 'key'; readonly name: string; readonly key: Key }
  | { readonly kind: 'end' };

const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';
/** Nobody types several lines of this length between two reads, or one that is far longer. */
const BURST_LENGTH = 64;
const BURST_GAP_MILLIS = 50;

const isInterrupt = (input: Input | undefined): boolean => input?.kind === 'key' && input.name === 'ctrl-c';

function nameOf({ name, ctrl, meta }: Key): string {
  const base = name === 'return' ? 'enter' : name;
  return name === 'escape' ? name : `${ctrl ? 'ctrl-' : ''}${meta ? 'meta-' : ''}${base}`;
}

/** What the user has typed or pasted and the prompt has not yet read. Keys typed during a query wait here. */
export class Keyboard {
  private queue: Input[] = [];
  private taken = 0;
  private wake: (() => void) | undefined;
  private onInterrupt: (() => void) | undefined;
  private pasted: string | undefined;
  private lastSequence = '';
  private isBurst = false;
  private tabsAhead = 0;
  private readonly decoder = new PassThrough({ encoding: 'utf8' });
  private readonly onData = (chunk: string): void => this.receive(chunk);

  constructor(private readonly terminal: ReadStream) {
    emitKeypressEvents(this.decoder);
    this.decoder.on('keypress', (_, key: Key) => this.press(key));
    terminal.setEncoding('utf8');
    for (const event of ['end', 'error']) terminal.on(event, () => this.end());
  }

  private get hasInput(): boolean {
    return this.taken < this.queue.length;
  }

  listen(): void {
    this.terminal.setRawMode(true).on('data', this.onData).resume();
  }

  release(): void {
    this.terminal.off('data', this.onData).pause().setRawMode(false);
  }

  /** Whether there is nothing to read. In the middle of a paste it allows a moment for the rest. */
  async isQuiet(): Promise<boolean> {
    if (!this.hasInput && this.isBurst) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        setTimeout(resolve, BURST_GAP_MILLIS);
      });
    }
    return !this.hasInput;
  }

  async next(): Promise<Input> {
    if (!this.hasInput) this.discard();
    while (!this.hasInput) await new Promise<void>((resolve) => (this.wake = resolve));
    return this.queue[this.taken++];
  }

  /** Until this is called again, Ctrl-C calls `handler` at once and drops whatever was typed before it. */
  divertInterrupts(handler: (() => void) | undefined): void {
    this.onInterrupt = handler;
    if (!handler || !isInterrupt(this.queue[this.taken])) return;
    this.taken++;
    handler();
  }

  interrupt(): void {
    this.add({ kind: 'key', name: 'ctrl-c', key: {} });
  }

  end(): void {
    this.discard();
    this.add({ kind: 'end' });
  }

  private discard(): void {
    this.queue = [];
    this.taken = 0;
  }

  // Not every terminal marks a paste, so a tab asks for completion only if it ends a short read.
  private receive(chunk: string): void {
    this.isBurst = chunk.length >= (/[\r\n]/.test(chunk) ? BURST_LENGTH : 16 * BURST_LENGTH);
    this.tabsAhead = chunk.replace(/\t+$/, '').split('\t').length - 1;
    this.decoder.emit('data', chunk);
  }

  private press(key: Key): void {
    const { sequence = '' } = key;
    const continuesBreak = sequence === '\n' && this.lastSequence === '\r';
    const isPastedTab = sequence === '\t' && (this.tabsAhead-- > 0 || this.isBurst);
    // Judging the whole draft after each line of a long list would take quadratic time.
    const continuesList = this.isBurst && this.lastSequence === ',' && (sequence === '\r' || sequence === '\n');
    this.lastSequence = sequence;
    if (continuesBreak) return;
    if (sequence === PASTE_START) this.pasted = '';
    else if (this.pasted !== undefined) this.paste(this.pasted, sequence);
    else if (continuesList) this.type('\n');
    else if (isPastedTab || !/^\p{Cc}/u.test(sequence)) this.type(sequence);
    else this.add({ kind: 'key', name: nameOf(key), key });
  }

  /** An escape in the pasted text can take part of the end mark with it, so the mark is sought in the text. */
  private paste(earlier: string, sequence: string): void {
    const text = earlier + (sequence === '\r' ? '\n' : sequence);
    const hasEnded = sequence.endsWith('~') && text.endsWith(PASTE_END);
    this.pasted = hasEnded ? undefined : text;
    if (hasEnded) this.add({ kind: 'paste', text: text.slice(0, -PASTE_END.length) });
  }

  private type(text: string): void {
    const last = this.hasInput ? this.queue[this.queue.length - 1] : undefined;
    if (last?.kind === 'text') this.queue[this.queue.length - 1] = { kind: 'text', text: last.text + text };
    else this.add({ kind: 'text', text });
  }

  private add(input: Input): void {
    if (this.onInterrupt && isInterrupt(input)) {
      this.discard();
      this.onInterrupt();
    } else {
      this.queue.push(input);
      this.wake?.();
    }
  }
}
