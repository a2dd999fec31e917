import { escapeControls } from '../../render/escape.js';
import { clipToWidth, displayWidth, padToWidth } from '../../render/width.js';

const MOST_LINES = 8;
const GUTTER = 2;

/** The choices of a completion, in columns. */
export function menuLines(labels: readonly string[], width: number): string[] {
  const cells = labels
    .slice(0, MOST_LINES * width)
    .map((label) => clipToWidth(escapeControls(label), width - 1 - GUTTER));
  const cellWidth = Math.max(...cells.map(displayWidth)) + GUTTER;
  const perLine = Math.floor((width - 1) / cellWidth);
  const shown = Math.min(labels.length, perLine * MOST_LINES);
  const lines: string[] = [];
  for (let start = 0; start < shown; start += perLine) {
    const line = cells.slice(start, start + perLine).map((cell) => padToWidth(cell, cellWidth));
    lines.push(line.join('').trimEnd());
  }
  return shown < labels.length ? [...lines, `and ${labels.length - shown} more`] : lines;
}
