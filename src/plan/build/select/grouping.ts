import type { Span } from '../../../errors/sql-error.js';
import type { SqlType } from '../../../types/sql-type.js';
import { and } from '../../exprs.js';
import type { Aggregate, AggregateCall, Column, ColumnId, Expr, Plan } from '../../nodes.js';
import { newColumn } from '../../operators.js';
import { columnsRead, idsOf } from '../../walk.js';
import { ComputedColumns } from './computed-columns.js';
import { equivalent, hashOf } from './equivalence.js';

/** A call of GROUPING or GROUPING_ID. With no argument it stands for all the keys. */
export interface GroupingCall {
  readonly name: string;
  readonly args: readonly { readonly expr: Expr; readonly span: Span }[];
  readonly span: Span;
}

/**
 * Collects the keys and aggregates of one SELECT. Its clauses are first bound as if there were no groups,
 * with each aggregate as a column, and are then lifted above the Aggregate.
 */
export class Grouping {
  readonly inputIds: ReadonlySet<ColumnId>;
  readonly groupingCalls: { call: GroupingCall; column: Column }[] = [];
  private readonly keyPositions = new Map<Column | undefined, number>();
  private readonly keys: { expr: Expr; column: Column }[] = [];
  private readonly keyColumns = new ComputedColumns();
  private readonly calls: { call: AggregateCall; column: Column }[] = [];
  private readonly callsByArguments = new Map<number, number[]>();
  private readonly callIds = new Set<ColumnId>();

  constructor(
    private readonly input: Plan,
    readonly hasSets: boolean,
  ) {
    this.inputIds = idsOf(input);
  }

  get hasCalls(): boolean {
    return this.callIds.size > 0;
  }

  hasKey(id: ColumnId): boolean {
    return this.keyColumns.holds(id);
  }

  /** Gives the key's position. One that is written twice has one position. */
  addKey(expr: Expr, column: Column): number {
    const known = this.positionOfKey(expr);
    if (known !== undefined) return known;
    this.keyColumns.add(expr, column);
    this.keyPositions.set(column, this.keys.length);
    return this.keys.push({ expr, column }) - 1;
  }

  positionOfKey(expr: Expr): number | undefined {
    return this.keyPositions.get(this.keyColumns.find(expr));
  }

  addGroupingCall(call: GroupingCall, type: SqlType): Column {
    const column = newColumn(call.name.toLowerCase(), { type, nullable: false });
    this.groupingCalls.push({ call, column });
    this.callIds.add(column.id);
    return column;
  }

  /** The column that holds the aggregate. One that is written twice is computed once. */
  addCall(call: AggregateCall): Column {
    const hash = hashOf(and(partsOf(call)));
    const alike = this.callsByArguments.get(hash) ?? [];
    const known = alike.map((i) => this.calls[i]).find((other) => sameCall(other.call, call));
    if (known) return known.column;
    const { name, type, emptyResult } = call.routine;
    const column = newColumn(name.toLowerCase(), { type, nullable: emptyResult === null });
    this.callsByArguments.set(hash, [...alike, this.calls.length]);
    this.calls.push({ call, column });
    this.callIds.add(column.id);
    return column;
  }

  readsAggregate(expr: Expr): boolean {
    return this.hasCalls && [...columnsRead(expr)].some((id) => this.callIds.has(id));
  }

  /** Reads the keys' columns in place of their expressions. What still reads the input is not grouped. */
  lift(expr: Expr): Expr {
    return this.keyColumns.rewrite(expr);
  }

  toPlan(): Aggregate {
    return {
      kind: 'aggregate',
      schema: [...this.keys, ...this.calls].map(({ column }) => column),
      input: this.input,
      keys: this.keys.map(({ expr }) => expr),
      calls: this.calls.map(({ call }) => call),
    };
  }
}

const partsOf = ({ args, filter }: AggregateCall): readonly Expr[] => (filter ? [...args, filter] : args);

function sameCall(a: AggregateCall, b: AggregateCall): boolean {
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  return (
    a.routine.name === b.routine.name &&
    a.distinct === b.distinct &&
    a.args.length === b.args.length &&
    ours.length === theirs.length &&
    ours.every((part, i) => equivalent(part, theirs[i]))
  );
}
