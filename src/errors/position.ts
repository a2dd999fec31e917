/** Both count from 1; the column counts characters. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A statement's text, and where it starts in its script. */
export interface Excerpt extends Position {
  readonly text: string;
}

export function positionAt({ text, line, column }: Excerpt, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  let characters = 0;
  for (const _ of lines[lines.length - 1]) characters++;
  return { line: line + lines.length - 1, column: characters + (lines.length > 1 ? 1 : column) };
}
