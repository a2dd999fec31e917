import { CLEAR_LINE } from '../render/screen/ansi.js';
import { progressLine } from '../render/screen/progress-line.js';
import type { Progress } from '../runtime/context.js';
import { type Overlay, overlays } from './output.js';

const QUIET_MILLIS = 400;
const MILLIS_BETWEEN_FRAMES = 100;

/** One line on a terminal, for a statement that takes a while. */
export class ProgressBar implements Progress, Overlay {
  private rows = 0;
  private bytes = 0;
  private expectedBytes = 0;
  private isDrawn = false;
  private readonly start = performance.now();
  private readonly timer = setInterval(() => this.draw(), MILLIS_BETWEEN_FRAMES).unref();

  constructor(private readonly terminal: NodeJS.WriteStream) {
    overlays.add(this);
  }

  expect(bytes: number): void {
    this.expectedBytes += bytes;
  }

  advance(rows: number, bytes: number): void {
    this.rows += rows;
    this.bytes += bytes;
  }

  wipe(): void {
    if (this.isDrawn) this.terminal.write(CLEAR_LINE);
    this.isDrawn = false;
  }

  stop(): void {
    overlays.delete(this);
    clearInterval(this.timer);
    this.wipe();
  }

  private draw(): void {
    const millis = performance.now() - this.start;
    if (millis < QUIET_MILLIS) return;
    const { rows, bytes, expectedBytes, terminal } = this;
    terminal.write(
      CLEAR_LINE + progressLine({ rows, bytes, expectedBytes, seconds: millis / 1000 }, terminal.columns || 80),
    );
    this.isDrawn = true;
  }
}
