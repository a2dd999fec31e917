/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A statement, and where it starts in its script. */
export interface PlacedText extends Position {
  readonly text: string;
}

export function lineStartAt(text: string, offset: number): number {
  const before = text.slice(0, offset);
  return Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
}

/** The place in the script of an offset into one of its statements. Columns count characters. */
export function positionAt({ text, line, column }: PlacedText, offset: number): Position {
  const lineStart = lineStartAt(text, offset);
  const breaks = text.slice(0, lineStart).match(/\r\n?|\n/g)?.length ?? 0;
  const characters = text.slice(lineStart, offset).replace(/[\udc00-\udfff]/g, '').length;
  return { line: line + breaks, column: (breaks === 0 ? column : 1) + characters };
}
