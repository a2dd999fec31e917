import type { Span } from '../../errors/sql-error.js';

/** Replaces a range of the typed text. An empty range inserts. */
export interface Edit extends Span {
  readonly text: string;
}

export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text });

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** A part of a statement with edits made. All else stays as typed, so that Flink's positions can be traced back. */
export class EditedText {
  readonly sql: string;
  readonly #start: number;
  readonly #edits: readonly Edit[];

  /** Edits do not overlap. Insertions at one place keep their order. */
  constructor(text: string, part: Span, edits: readonly Edit[]) {
    this.#start = part.start;
    this.#edits = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
    let copied = part.start;
    const pieces = this.#edits.map((edit) => {
      const piece = text.slice(copied, edit.start) + edit.text;
      copied = edit.end;
      return piece;
    });
    this.sql = pieces.join('') + text.slice(copied, part.end);
  }

  /** The typed text behind a range of `sql`. */
  typedSpan({ start, end }: Span): Span {
    return { start: this.#typedOffset(start, 'start'), end: this.#typedOffset(end, 'end') };
  }

  #typedOffset(offset: number, side: keyof Span): number {
    let shift = this.#start;
    for (const edit of this.#edits) {
      const into = offset + shift - edit.start;
      if (into <= 0) break;
      if (into < edit.text.length) return edit[side];
      shift += edit.end - edit.start - edit.text.length;
    }
    return offset + shift;
  }
}
