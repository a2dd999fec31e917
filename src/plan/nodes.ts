import type { Span } from '../errors/sql-error.js';
import type { AggregateRoutine, Routine } from '../functions/routine.js';
import type { RowSource } from '../runtime/row-source.js';
import type { Field, SqlType } from '../types/sql-type.js';
import type { Value } from '../types/value.js';

/**
 * Exactly one node of a plan produces each id; others may pass it on. So a rule can move an expression without
 * renumbering it, and a subquery is correlated exactly when it reads an id that it does not produce.
 */
export type ColumnId = number;

/** `name` is only for output and EXPLAIN. `nullable` may err towards true, never towards false. */
export interface Column extends Field {
  readonly id: ColumnId;
}

// Expressions. The builder has inserted every cast: operands that meet in one node have one layout and one scale.

interface Typed<Kind extends string> {
  readonly kind: Kind;
  readonly type: SqlType;
  readonly nullable: boolean;
}

export interface ColumnExpr extends Typed<'column'> {
  readonly id: ColumnId;
}

export interface LiteralExpr extends Typed<'literal'> {
  readonly value: Value;
}

export interface CallExpr extends Typed<'call'> {
  readonly routine: Routine;
  readonly args: readonly Expr[];
  /** Where a failure at run time points. */
  readonly span?: Span;
}

/** An operand that can fail is evaluated only for the rows that the earlier ones left undecided. */
export interface LogicalExpr extends Typed<'and' | 'or'> {
  readonly args: readonly Expr[];
}

export interface NotExpr extends Typed<'not'> {
  readonly operand: Expr;
}

export interface IsNullExpr extends Typed<'isNull'> {
  readonly operand: Expr;
}

/** `<=>` is IS NOT DISTINCT FROM. */
export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=' | '<=>';

export interface CompareExpr extends Typed<'compare'> {
  readonly operator: Comparison;
  readonly left: Expr;
  readonly right: Expr;
  /** Floats follow IEEE 754, where NaN equals nothing, instead of the total order of `compareValues`. */
  readonly ieee?: true;
}

export interface InListExpr extends Typed<'inList'> {
  readonly operand: Expr;
  readonly items: readonly Expr[];
}

/** A branch is evaluated only for the rows that take it. */
export interface CaseExpr extends Typed<'case'> {
  readonly branches: readonly { readonly when: Expr; readonly result: Expr }[];
  readonly otherwise: Expr;
}

/** An argument is evaluated only for the rows that are NULL so far. */
export interface CoalesceExpr extends Typed<'coalesce'> {
  readonly args: readonly Expr[];
}

/** The optimizer replaces these with joins, so that no executor meets one. */
export interface SubqueryExpr extends Typed<'subquery'> {
  /** `some` is `probes <operator> SOME (plan)`. IN is `= SOME`, and `x > ALL q` is `NOT (x <= SOME q)`. */
  readonly mode: 'exists' | 'scalar' | 'some';
  readonly plan: Plan;
  /** Only for `some`: one for each column of `plan`. Several go only with `=`. */
  readonly probes: readonly Expr[];
  readonly operator?: Exclude<Comparison, '<=>'>;
  readonly span?: Span;
}

export type Expr =
  | ColumnExpr
  | LiteralExpr
  | CallExpr
  | LogicalExpr
  | NotExpr
  | IsNullExpr
  | CompareExpr
  | InListExpr
  | CaseExpr
  | CoalesceExpr
  | SubqueryExpr;

// Operators. Each gives its rows in a fixed order, whatever the thread count or the memory limit.

interface Operator<Kind extends string> {
  readonly kind: Kind;
  /** May be empty, once nothing above reads a column. */
  readonly schema: readonly Column[];
}

export interface Scan extends Operator<'scan'> {
  /** The table's name or the file's path. */
  readonly label: string;
  readonly source: RowSource;
  /** For each column of the schema, its position in the source's fields. */
  readonly positions: readonly number[];
}

/** Cells read no column and hold no subquery; the builder turns such rows into a UNION ALL of projections. */
export interface Values extends Operator<'values'> {
  readonly rows: readonly (readonly Expr[])[];
}

export interface Filter extends Operator<'filter'> {
  readonly input: Plan;
  readonly condition: Expr;
}

/** `exprs[i]` computes `schema[i]`, which has a new id unless it is that very column passed on. No id comes twice. */
export interface Project extends Operator<'project'> {
  readonly input: Plan;
  readonly exprs: readonly Expr[];
}

/**
 * - `inner`, `left`, `right`, `full`: the left columns, then the right ones.
 * - `single`: as `left`, but a second match for a row is an error. It runs scalar subqueries.
 * - `semi`, `anti`: the left rows that have a match, or have none.
 * - `mark`: every left row, and one more column, never NULL, that says whether it has a match.
 */
export type JoinType = 'inner' | 'left' | 'right' | 'full' | 'single' | 'semi' | 'anti' | 'mark';

/** Rows come in the left input's order, a row's matches in the right's order, and unmatched right rows last. */
export interface Join extends Operator<'join'> {
  readonly type: JoinType;
  readonly left: Plan;
  readonly right: Plan;
  /** TRUE for a cross join. */
  readonly condition: Expr;
  readonly span?: Span;
}

export interface AggregateCall {
  readonly routine: AggregateRoutine;
  readonly args: readonly Expr[];
  readonly distinct: boolean;
  readonly filter?: Expr;
  readonly span?: Span;
}

/**
 * The schema is the keys, then the calls, all with new ids. Groups come in the order of their first rows.
 * With no call this is DISTINCT; with no key it gives exactly one row.
 */
export interface Aggregate extends Operator<'aggregate'> {
  readonly input: Plan;
  readonly keys: readonly Expr[];
  readonly calls: readonly AggregateCall[];
}

export type SetOperator = 'union' | 'intersect' | 'except';

/** Two or more inputs, matched by position and folded from the left. The schema has new ids. */
export interface SetOperation extends Operator<'setOperation'> {
  readonly operator: SetOperator;
  readonly all: boolean;
  readonly inputs: readonly Plan[];
}

export interface SortKey {
  readonly expr: Expr;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** Stable. */
export interface Sort extends Operator<'sort'> {
  readonly input: Plan;
  readonly keys: readonly SortKey[];
  readonly span?: Span;
}

export interface Limit extends Operator<'limit'> {
  readonly input: Plan;
  readonly offset: number;
  /** `Infinity` when there is only an OFFSET. */
  readonly count: number;
}

/**
 * The fallback for a subquery that no rule turns into a join: `subquery` runs once for each distinct value
 * of the input's columns that it reads, and its answer is added as the last column.
 */
export interface Apply extends Operator<'apply'> {
  readonly input: Plan;
  readonly subquery: Plan;
  readonly mode: 'exists' | 'scalar';
  /** Why no rule applied, for EXPLAIN and for the refusal in streaming mode. */
  readonly reason: string;
  readonly span?: Span;
}

export type Plan = Scan | Values | Filter | Project | Join | Aggregate | SetOperation | Sort | Limit | Apply;
