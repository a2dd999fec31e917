import type { Span } from '../errors/sql-error.js';
import { BOOLEAN, type Field } from '../types/sql-type.js';
import { columnRef, isLiteral } from './exprs.js';
import type { Column, Expr, Join, JoinType, Plan, Project, Values } from './nodes.js';

let lastColumnId = 0;

/** Ids only need to differ, so one counter serves every plan. */
export function newColumn(name: string, { type, nullable }: Omit<Field, 'name'>): Column {
  return { id: ++lastColumnId, name, type, nullable };
}

export const asNullable = (column: Column): Column => (column.nullable ? column : { ...column, nullable: true });

/** The input of a SELECT without FROM. */
export const ONE_ROW: Values = { kind: 'values', schema: [], rows: [[]] };

export function filter(input: Plan, condition: Expr): Plan {
  return isLiteral(condition, true) ? input : { kind: 'filter', schema: input.schema, input, condition };
}

export function project(input: Plan, schema: readonly Column[], exprs: readonly Expr[]): Project {
  return { kind: 'project', schema, input, exprs };
}

/** Passes on exactly these columns, in this order. */
export function keepColumns(input: Plan, columns: readonly Column[]): Plan {
  const unchanged = columns.length === input.schema.length && columns.every(({ id }, i) => id === input.schema[i].id);
  return unchanged ? input : project(input, columns, columns.map(columnRef));
}

export function join(type: JoinType, left: Plan, right: Plan, condition: Expr, span?: Span): Join {
  const mark = type === 'mark' ? newColumn('matched', { type: BOOLEAN, nullable: false }) : undefined;
  return { kind: 'join', schema: joinSchema(type, left, right, mark), type, left, right, condition, span };
}

export function joinSchema(type: JoinType, left: Plan, right: Plan, mark?: Column): readonly Column[] {
  if (type === 'semi' || type === 'anti') return left.schema;
  if (type === 'mark') return [...left.schema, mark as Column];
  const padsLeft = type === 'right' || type === 'full';
  const padsRight = type !== 'inner' && type !== 'right';
  return [
    ...(padsLeft ? left.schema.map(asNullable) : left.schema),
    ...(padsRight ? right.schema.map(asNullable) : right.schema),
  ];
}
