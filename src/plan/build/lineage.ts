import type { Column, ColumnId, Expr } from '../nodes.js';
import type { SourceColumn } from './from/sources.js';

const NONE: readonly SourceColumn[] = [];

/** Remembers which columns only pass on the values of others. */
export class Lineage {
  private readonly originals = new Map<ColumnId, ColumnId>();
  private readonly fileColumns = new Map<ColumnId, readonly SourceColumn[]>();

  noteFileColumn({ id }: Column, origin: SourceColumn): void {
    this.fileColumns.set(id, [origin]);
  }

  noteComputed({ id }: Column, expr: Expr): void {
    if (expr.kind !== 'column') return;
    this.originals.set(id, expr.id);
    this.noteMerged(id, [expr.id]);
  }

  /** A column that takes its values from several, as in a UNION. */
  noteMerged(id: ColumnId, parts: readonly ColumnId[]): void {
    if (this.fileColumns.size === 0) return;
    const origins = new Set(parts.flatMap((part) => this.fileColumnsOf(part)));
    if (origins.size > 0) this.fileColumns.set(id, [...origins]);
  }

  fileColumnsOf(id: ColumnId): readonly SourceColumn[] {
    return this.fileColumns.get(id) ?? NONE;
  }

  isFromFile(id: ColumnId): boolean {
    return this.fileColumns.has(id);
  }

  /** Whether both columns are copies of one, as in `SELECT x, x`. */
  areCopies(a: ColumnId, b: ColumnId): boolean {
    return (this.originals.get(a) ?? a) === (this.originals.get(b) ?? b);
  }
}
