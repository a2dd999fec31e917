import { createInterface } from 'node:readline';
import { escapeProse } from '../../render/escape.js';
import { CONTINUATION, PROMPT } from './layout.js';
import type { Reader } from './reader.js';

/** Leaves editing and echo to the terminal, and writes no escape sequence. */
export class PlainReader implements Reader {
  private readonly readline = createInterface({ input: process.stdin, terminal: false });
  private readonly lines = this.readline[Symbol.asyncIterator]();
  private typed: string[] = [];
  private onInterrupt: (() => void) | undefined;

  constructor(
    private readonly output: NodeJS.WriteStream,
    private readonly isComplete: (text: string) => boolean,
  ) {}

  async read(draft: string): Promise<string | undefined> {
    this.typed = draft ? [draft] : [];
    if (draft) this.echo(draft);
    do {
      this.output.write(this.typed.length === 0 ? PROMPT : CONTINUATION);
      const { done, value } = await this.lines.next();
      if (done) return void this.output.write('\n');
      this.typed.push(value);
    } while (!this.isComplete(this.typed.join('\n')));
    return this.typed.join('\n');
  }

  echo(text: string): void {
    this.output.write(`${PROMPT}${escapeProse(text).replaceAll('\n', `\n${CONTINUATION}`)}\n`);
  }

  divertInterrupts(handler: (() => void) | undefined): void {
    this.onInterrupt = handler;
  }

  interrupt(): void {
    this.typed = [];
    this.output.write(this.onInterrupt ? '\n' : `\n${PROMPT}`);
    this.onInterrupt?.();
  }

  end(): void {
    this.readline.close();
  }

  listen(): void {
    process.stdin.resume();
  }

  release(): void {
    process.stdin.pause();
  }
}
