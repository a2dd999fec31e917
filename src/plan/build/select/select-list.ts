import { checkLimit } from '../../../errors/limits.js';
import { type Span, SqlError } from '../../../errors/sql-error.js';
import type { Select, SelectExpression, SelectStar } from '../../../syntax/ast.js';
import { columnRef } from '../../exprs.js';
import type { Column, Expr } from '../../nodes.js';
import { bind, bindValue, type Clause } from '../clause/clause.js';
import { columnMeant, engineMatching, onlyMatch, unknownColumn, unknownTable } from '../clause/columns.js';
import { Scope, type ScopeColumn } from '../clause/scope.js';
import { checkLetterCase, firstRepeated, nameKey, UniqueNames } from '../names.js';
import { checkQueryForm } from '../strict.js';
import { expressionName } from './expression-names.js';

/** One column of a select list. */
export interface Output {
  readonly column: Column;
  readonly expr: Expr;
  readonly span: Span;
}

/** `clause` has no aliases yet: each item sees those of the items before it. */
export function bindSelectList(select: Select, clause: Clause): Output[] {
  const { context } = clause;
  const bindItem = context.inserted === select ? bind : bindValue;
  const aliases = new Scope();
  const listClause = { ...clause, aliases };
  const unique = new UniqueNames();
  const outputs: Output[] = [];
  for (const item of select.items) {
    if (item.kind === 'star') {
      const expanded = expandStar(item, clause);
      context.build.spendOnExpressions(expanded.length, item.span);
      for (const { name, column } of expanded) {
        const expr = columnRef(column);
        const shown = context.dialect.queries.numbersRepeatedNames ? unique.take(name) : name;
        outputs.push({ column: context.build.columnFor(shown, expr), expr, span: item.span });
      }
    } else {
      const { expression, alias } = item;
      const expr = bindItem(expression, listClause);
      const column = context.build.columnFor(nameOf(item, outputs.length, listClause), expr);
      outputs.push({ column, expr, span: expression.span });
      unique.take(column.name);
      if (alias) aliases.add({ name: column.name, column });
    }
    checkLimit('columns', outputs.length, item.span);
  }
  if (outputs.length === 0) throw new SqlError('invalid', 'The select list has no column left', { span: select.span });
  return outputs;
}

function nameOf({ expression, alias }: SelectExpression, position: number, clause: Clause): string {
  if (alias) return alias.text;
  const { dialect } = clause.context;
  const { unnamedColumns, namesColumnsAsTyped } = dialect.queries;
  if (expression.kind === 'column') {
    const { text } = expression.parts[expression.parts.length - 1];
    const found = columnMeant(expression, clause);
    if (found) return namesColumnsAsTyped ? text : found.name;
    if (unnamedColumns === 'position') return text;
  }
  return unnamedColumns === 'position' ? `EXPR$${position}` : expressionName(expression);
}

function expandStar(star: SelectStar, clause: Clause): readonly ScopeColumn[] {
  const { context } = clause;
  const columns = star.qualifier.length > 0 ? columnsOfTable(star, clause) : clause.scope.expand([], 'exact', context);
  if (columns.length === 0) throw new SqlError('invalid', 'SELECT * needs a FROM', { span: star.span });
  if (
    context.strict &&
    firstRepeated(columns, ({ table, name }, i) => JSON.stringify([table ?? i, nameKey(name, context)]))
  ) {
    checkQueryForm('repeatedColumn', star.span, context);
  }
  if (star.except.length === 0) return columns;
  checkQueryForm('starExcept', star.span, context);
  const starred = new Scope(columns.map((column) => ({ ...column, qualifiedOnly: false })));
  const left = new Set(starred.columns);
  for (const name of star.except) {
    const matches = starred.find(name, 'anyCase', context);
    if (matches.length === 0) throw unknownColumn(name, { ...clause, scope: starred });
    left.delete(onlyMatch(matches, name, context));
  }
  return [...left];
}

function columnsOfTable({ qualifier }: SelectStar, clause: Clause): readonly ScopeColumn[] {
  const { context } = clause;
  for (const matching of [engineMatching(context), 'anyCase'] as const) {
    for (let level: Clause | undefined = clause; level; level = level.context.outer) {
      const columns = level.scope.expand(qualifier, matching, context);
      if (columns.length === 0) continue;
      const [{ table = '' }] = columns;
      const { text, span } = qualifier[qualifier.length - 1];
      if (table !== text) checkLetterCase(table, span, context);
      return columns;
    }
  }
  throw unknownTable(qualifier, clause);
}
