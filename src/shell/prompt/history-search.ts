import { escapeControls } from '../../render/escape.js';
import type { Input } from './keyboard.js';

/** Ctrl-R: the newest entry that holds what has been typed, in any letter case. */
export class HistorySearch {
  private query = '';
  private index: number;
  private hasFailed = false;

  constructor(private readonly entries: readonly string[]) {
    this.index = entries.length;
  }

  get prompt(): string {
    return `(${this.hasFailed ? 'failed ' : ''}reverse-i-search) '${escapeControls(this.query)}': `;
  }

  get match(): string | undefined {
    return this.entries[this.index];
  }

  /** Where in the match the query is. */
  get span(): { start: number; end: number } {
    const start = this.match?.toLowerCase().indexOf(this.query.toLowerCase()) ?? -1;
    return start < 0 ? { start: 0, end: 0 } : { start, end: start + this.query.length };
  }

  /** Says whether the input belonged to the search. Any other ends it. */
  take(input: Input): boolean {
    if (input.kind === 'text' || input.kind === 'paste') {
      this.query += input.text;
      this.seek(this.index);
    } else if (input.kind === 'key' && input.name === 'backspace') {
      this.query = [...this.query].slice(0, -1).join('');
      this.seek(this.entries.length);
    } else if (input.kind === 'key' && input.name === 'ctrl-r') {
      this.seek(this.index - 1, this.match);
    } else {
      return false;
    }
    return true;
  }

  private seek(newest: number, shown?: string): void {
    const query = this.query.toLowerCase();
    const found = this.entries.findLastIndex(
      (entry, i) => i <= newest && entry !== shown && entry.toLowerCase().includes(query),
    );
    this.hasFailed = found < 0;
    if (found >= 0) this.index = found;
  }
}
