import type { Writable } from 'node:stream';
import type { WriteStream } from 'node:tty';
import { SqlError } from '../errors/sql-error.js';
import { reasonOf } from '../errors/system-error.js';
import { loadColours, NO_COLOURS, type Palette } from '../render/palette.js';

/** Whoever read the output has gone, as `head` does. The run ends without a word. */
export class OutputClosed extends SqlError {
  constructor() {
    super('file', 'The reader of the output has gone');
  }
}

/** Text at the foot of the terminal, such as a progress bar, that gives way to whatever else is written there. */
export interface Overlay {
  wipe(): void;
}

export const overlays = new Set<Overlay>();

/** A place for results, which makes the writer wait while its reader is slow. */
export class Output {
  /** Set for good, since a job's write may fail and reach the shell as some other error. */
  hasLostReader = false;

  constructor(
    private readonly stream: Writable & Partial<Pick<WriteStream, 'isTTY' | 'columns' | 'rows'>>,
    private readonly name = 'the output',
  ) {
    // Each write hears of its own failure.
    stream.on('error', () => {});
  }

  get isTerminal(): boolean {
    return this.stream.isTTY === true;
  }

  /** Neither a terminal nor a pipe, both of which are sockets. */
  get isFile(): boolean {
    return !('connecting' in this.stream);
  }

  get canRedraw(): boolean {
    return this.isTerminal && process.env.TERM !== 'dumb';
  }

  /** Absent unless this is a terminal. */
  get size(): { readonly width: number; readonly height: number } | undefined {
    return this.isTerminal ? { width: this.stream.columns || 80, height: this.stream.rows || 24 } : undefined;
  }

  async palette(): Promise<Palette> {
    return this.canRedraw && !process.env.NO_COLOR ? loadColours() : NO_COLOURS;
  }

  /** Resolves once the system has taken the piece. */
  write(piece: string | Uint8Array, signal?: AbortSignal): Promise<void> {
    if (this.isTerminal) for (const overlay of overlays) overlay.wipe();
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(signal?.reason);
      this.stream.write(piece, (error) => {
        signal?.removeEventListener('abort', giveUp);
        if (error) reject(this.failure(error));
        else resolve();
      });
      if (this.stream.writableLength === 0) return;
      if (signal?.aborted) giveUp();
      else signal?.addEventListener('abort', giveUp);
    });
  }

  close(): Promise<void> {
    return new Promise((resolve) => this.stream.end(resolve));
  }

  private failure(error: NodeJS.ErrnoException): Error {
    const cause = (this.stream.errored as NodeJS.ErrnoException | null) ?? error;
    this.hasLostReader ||= cause.code === 'EPIPE' || cause.code === 'ECONNRESET';
    if (this.hasLostReader) return new OutputClosed();
    return new SqlError('file', `Cannot write ${this.name}: ${reasonOf(cause)}`);
  }
}
