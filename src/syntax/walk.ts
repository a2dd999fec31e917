import type { Span } from '../errors/sql-error.js';
import type * as ast from './ast.js';

export type AstNode =
  | ast.Statement
  | ast.Query
  | ast.Relation
  | ast.Expression
  | ast.SelectItem
  | ast.GroupingSets
  | ast.ValuesRow
  | ast.SetStep
  | ast.OrderItem
  | ast.CommonTable
  | ast.Alias
  | ast.ColumnDefinition
  | ast.Option
  | ast.TypeName
  | ast.Name;

/** The nodes directly below one, names included, in the order of the text. */
export function childrenOf(node: { readonly kind: string; readonly span: Span }): AstNode[] {
  const children: AstNode[] = [];
  collectFields(node, children);
  return children;
}

function collectFields(record: object, children: AstNode[]): void {
  for (const key in record) if (key !== 'span') collect(record[key as keyof object], children);
}

function collect(value: unknown, children: AstNode[]): void {
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) for (const item of value) collect(item, children);
  else if ('kind' in value) children.push(value as AstNode);
  else collectFields(value, children);
}
