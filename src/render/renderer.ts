import type { RunContext } from '../runtime/context.js';
import type { RowsOutcome } from '../session/outcome.js';
import type { Palette } from './palette.js';

export interface RenderContext extends Pick<RunContext, 'signal' | 'workers' | 'notify'> {
  readonly palette: Palette;
  /** Seconds since the statement began, when the last line is to show them. */
  readonly elapsed?: () => number;
  /** The columns of the terminal, when the output goes to one. */
  readonly width?: number;
}

/** Turns a result into output, piece by piece, reading no further ahead than the format demands. */
export type Renderer = (result: RowsOutcome, context: RenderContext) => AsyncIterable<string | Uint8Array>;

const PIECE_LENGTH = 1 << 16;

/** Joins lines into pieces that are worth a write, and never too long for a string. */
export function* piecesOf(lines: Iterable<string>): Generator<string> {
  let piece = '';
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  if (piece) yield piece;
}

export const timeSuffix = (elapsed: RenderContext['elapsed']): string =>
  elapsed ? ` (${elapsed().toFixed(2)} seconds)` : '';
