import type { View } from '../../catalog/objects.js';
import { checkLimit } from '../../errors/limits.js';
import type { Span } from '../../errors/sql-error.js';
import type { ColumnReference, Query } from '../../syntax/ast.js';
import type { Column, ColumnId, Expr } from '../nodes.js';
import { newColumn } from '../operators.js';
import { isConstant } from '../scalar/constants.js';
import type { Clause } from './clause/clause.js';
import type { CommonTables } from './common-tables.js';
import type { Naming, PlanEnvironment } from './environment.js';
import type { Sources } from './from/sources.js';
import { Lineage } from './lineage.js';

const EXPRESSIONS_PER_OPERATOR = 100;

/** What the whole of one statement's build shares. */
class Build {
  readonly lineage = new Lineage();
  /** The name that each column expression came from, for errors that are found after binding. */
  readonly references = new WeakMap<Expr, ColumnReference>();
  /** The columns whose value is the same in every row. */
  readonly constants = new Set<ColumnId>();
  private operators = 0;

  constructor(readonly sources: Sources) {}

  /** A new column for the value of an expression. */
  columnFor(name: string, expr: Expr): Column {
    const column = newColumn(name, expr);
    this.lineage.noteComputed(column, expr);
    if (isConstant(expr, this.constants)) this.constants.add(column.id);
    return column;
  }

  /** Views and WITH multiply what was typed, so the work is counted as it is done. */
  spend(operators: number, span: Span): void {
    this.operators += operators;
    checkLimit('planNodes', this.operators, span);
  }

  spendOnExpressions(count: number, span: Span): void {
    this.spend(count / EXPRESSIONS_PER_OPERATOR, span);
  }
}

/** What one place in a statement can see. */
export interface Context extends Naming, Pick<PlanEnvironment, 'parameters' | 'now'> {
  readonly build: Build;
  readonly depth: number;
  /** The clause that holds this subquery. */
  readonly outer?: Clause;
  readonly commonTables?: CommonTables;
  /** The query whose bare NULLs take their types from the table that it fills. */
  readonly inserted?: Query;
  /** Whether spans here refer to a view's text, and not to the statement's. */
  readonly insideView?: boolean;
  /** The views being created or expanded, outermost first. */
  readonly views: readonly Pick<View, 'name' | 'temporary'>[];
}

export function rootContext(environment: PlanEnvironment, sources: Sources): Context {
  const { dialect, strict, catalog, parameters, now, onRespell } = environment;
  return { dialect, strict, catalog, parameters, now, onRespell, build: new Build(sources), depth: 0, views: [] };
}

/** The context one level of nesting further in. */
export function nested(context: Context, span: Span, changes: Partial<Context> = {}): Context {
  checkLimit('nesting', context.depth + 1, span);
  return { ...context, ...changes, depth: context.depth + 1 };
}
