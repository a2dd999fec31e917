import { checkLimit } from '../../../errors/limits.js';
import { columnRef } from '../../exprs.js';
import type { Column, ColumnId, Expr, Plan } from '../../nodes.js';
import { project } from '../../operators.js';
import { columnsRead } from '../../walk.js';
import type { Output } from './select-list.js';

/**
 * Computes a select list. A column that another expression names by its alias is computed once, in a Project of
 * its own below that expression, and not copied into it: it may be random, or hold a subquery.
 */
export class Projection {
  private readonly pending: Map<ColumnId, Output>;

  constructor(private readonly outputs: readonly Output[]) {
    this.pending = new Map(outputs.map((output) => [output.column.id, output]));
  }

  /** Adds to `input` the outputs that `exprs` read. */
  provide(input: Plan, exprs: readonly Expr[], depth = 0): Plan {
    const read = new Set<ColumnId>();
    for (const expr of exprs) columnsRead(expr, read);
    const needed = [...read].flatMap((id) => this.pending.get(id) ?? []);
    if (needed.length === 0) return input;
    checkLimit('nesting', depth, needed[0].span);
    const below = this.provide(
      input,
      needed.map(({ expr }) => expr),
      depth + 1,
    );
    const added = needed.filter(({ column }) => this.pending.delete(column.id));
    return added.length === 0 ? below : this.projectOnto(below, below.schema, added);
  }

  /** The outputs in their order, after `kept`, which are columns of the input. */
  finish(input: Plan, kept: readonly Column[]): Plan {
    const below = this.provide(
      input,
      [...this.pending.values()].map(({ expr }) => expr),
    );
    const rest = this.outputs.map((output) =>
      this.pending.has(output.column.id) ? output : { ...output, expr: columnRef(output.column) },
    );
    return this.projectOnto(below, kept, rest);
  }

  private projectOnto(input: Plan, kept: readonly Column[], outputs: readonly Output[]): Plan {
    const schema = [...kept, ...outputs.map(({ column }) => column)];
    return project(input, schema, [...kept.map(columnRef), ...outputs.map(({ expr }) => expr)]);
  }
}
