import type { QueryForm } from '../../../dialect/query-rules.js';
import { type Span, SqlError } from '../../../errors/sql-error.js';
import { didYouMean } from '../../../errors/suggest.js';
import type { ColumnReference, QualifiedName } from '../../../syntax/ast.js';
import { columnRef } from '../../exprs.js';
import type { ColumnExpr } from '../../nodes.js';
import { isNiladic } from '../../scalar/bind.js';
import type { Rules } from '../../scalar/rules.js';
import type { Context } from '../context.js';
import { checkLetterCase, dotted, foldCase, spanOfName } from '../names.js';
import { checkQueryForm, engineAccepts } from '../strict.js';
import type { Clause, ClauseName } from './clause.js';
import type { Matching, Scope, ScopeColumn } from './scope.js';

const ALIAS_FORMS: Partial<Record<ClauseName, QueryForm>> = {
  SELECT: 'lateralAlias',
  'GROUP BY': 'aliasInGroupBy',
  HAVING: 'aliasInHaving',
};

export const engineMatching = (rules: Rules): Matching => (rules.dialect.queries.caseSensitive ? 'exact' : 'anyCase');

/** Gives nothing for CURRENT_DATE and its like. A column of such a name comes first unless the word is reserved. */
export function columnMeant({ parts }: ColumnReference, clause: Clause): ScopeColumn | undefined {
  const { dialect } = clause.context;
  const [{ text, quoted }] = parts;
  const niladic = parts.length === 1 && !quoted && isNiladic(text, dialect);
  if (niladic && dialect.queries.reservedWords.has(text.toUpperCase())) return undefined;
  const found = resolveColumn(parts, clause);
  if (found || niladic) return found;
  throw unknownColumn(parts, clause);
}

export function bindColumn(node: ColumnReference, clause: Clause): ColumnExpr | undefined {
  const found = columnMeant(node, clause);
  if (!found) return undefined;
  const expr = columnRef(found.column);
  clause.context.build.references.set(expr, node);
  return expr;
}

/**
 * Looks in the clause, then in the queries around it. The engine's own rules are tried on all of them before
 * setsql's lenient ones, so that leniency never changes the meaning of a query that the engine accepts.
 */
export function resolveColumn(name: QualifiedName, clause: Clause): ScopeColumn | undefined {
  for (const lenient of [false, true]) {
    for (let level: Clause | undefined = clause; level; level = level.context.outer) {
      const matches = findInClause(name, level, lenient);
      if (matches.length === 0) continue;
      const found = onlyMatch(matches, name, clause.context);
      if (lenient) checkSpelling(found, name, clause.context);
      // A file's header in another letter case is never refused, but it is still reported.
      else if (clause.context.onRespell) checkSpelling(found, name, { ...clause.context, strict: false });
      if (clause.context.strict) checkPlace(found, level, spanOfName(name), clause);
      return found;
    }
  }
  return undefined;
}

/** `owner` is the clause in whose scope the column was found. */
function checkPlace({ merged }: ScopeColumn, owner: Clause, span: Span, { name, context, scope }: Clause): void {
  const flinkFindsIt = merged === 'byLastUsing' && (owner.name === 'SELECT' || owner.name === 'GROUP BY');
  if (merged && !flinkFindsIt) checkQueryForm('bareJoinColumn', span, context);
  if (owner.scope === scope) return;
  if (owner !== context.outer) checkQueryForm('distantOuterColumn', span, context);
  if (name === 'GROUP BY' || name === 'ORDER BY') checkQueryForm('misplacedOuterColumn', span, context);
}

function findInClause(name: QualifiedName, clause: Clause, lenient: boolean): readonly ScopeColumn[] {
  const { context, scope, grouping } = clause;
  const columns = findIn(scope, name, lenient, context);
  const form = ALIAS_FORMS[clause.name];
  if (!clause.aliases || (form && !lenient && !engineAccepts(form, context))) return columns;
  const aliases = findIn(clause.aliases, name, lenient, context);
  const ungrouped = clause.name === 'HAVING' && !columns.some(({ column }) => grouping?.hasKey(column.id));
  const aliasWins = columns.length === 0 || clause.name === 'ORDER BY' || ungrouped;
  if (aliases.length === 0 || !aliasWins) return columns;
  if (aliases.length > 1 && columns.length === 1) {
    checkQueryForm('repeatedColumn', spanOfName(name), context);
    return columns;
  }
  if (form) checkQueryForm(form, spanOfName(name), context);
  return aliases;
}

/** Takes another letter case if `lenient`, and always for a file's header, which no engine declared. */
export function findIn(scope: Scope, name: QualifiedName, lenient: boolean, context: Context): readonly ScopeColumn[] {
  const found = scope.find(name, engineMatching(context), context);
  if (found.length > 0) return found;
  const { text } = name[name.length - 1];
  const alike = scope
    .find(name, 'anyCase', context)
    .filter(({ column }) => lenient || context.build.lineage.isFromFile(column.id));
  // It may be only the table whose letter case differs.
  const exact = alike.filter((column) => column.name === text);
  return exact.length > 0 ? exact : alike;
}

export function onlyMatch(matches: readonly ScopeColumn[], name: QualifiedName, context: Context): ScopeColumn {
  const [first] = matches;
  if (matches.length === 1) return first;
  const span = spanOfName(name);
  const { lineage } = context.build;
  if (matches.every(({ table, column }) => table === first.table && lineage.areCopies(column.id, first.column.id))) {
    checkQueryForm('repeatedColumn', span, context);
    return first;
  }
  const choices = new Set(matches.map((match) => (match.table ? `${match.table}.${match.name}` : match.name)));
  const hint =
    choices.size > 1 ? `Write ${[...choices].slice(0, 4).join(' or ')}.` : 'Give the columns different aliases.';
  throw new SqlError('name', `Column '${dotted(name)}' is ambiguous`, { span, hint });
}

function checkSpelling({ table, name }: ScopeColumn, typed: QualifiedName, context: Context): void {
  const [last, qualifier] = [typed[typed.length - 1], typed.at(-2)];
  if (qualifier && table && qualifier.text !== table) checkLetterCase(table, qualifier.span, context);
  if (last.text !== name) checkLetterCase(name, last.span, context);
}

export function unknownColumn(name: QualifiedName, clause: Clause): SqlError {
  const inReach = columnsInReach(clause);
  const { text } = name[name.length - 1];
  const qualifier = name.at(-2)?.text;
  const candidates =
    qualifier === undefined ? inReach : inReach.filter(({ table }) => foldCase(table ?? '') === foldCase(qualifier));
  if (qualifier !== undefined && candidates.length === 0) return unknownTable(name.slice(0, -1), clause);
  const names = candidates.map((column) => column.name);
  return new SqlError('name', `Unknown column '${dotted(name)}'`, {
    span: spanOfName(name),
    hint: didYouMean(text, names) ?? listColumns(names),
  });
}

export function unknownTable(qualifier: QualifiedName, clause: Clause): SqlError {
  const tables = [...new Set(columnsInReach(clause).flatMap(({ table }) => table ?? []))];
  const listed = tables.length > 0 ? `The tables here are ${tables.slice(0, 8).join(', ')}.` : undefined;
  return new SqlError('name', `No table here is called '${dotted(qualifier)}'`, {
    span: spanOfName(qualifier),
    hint: didYouMean(qualifier[qualifier.length - 1].text, tables) ?? listed,
  });
}

function columnsInReach({ scope, aliases, context }: Clause): readonly ScopeColumn[] {
  return scope.columns.concat(aliases?.columns ?? [], context.outer ? columnsInReach(context.outer) : []);
}

const MOST_LISTED_COLUMNS = 8;

function listColumns(names: readonly string[]): string | undefined {
  const distinct = [...new Set(names)];
  if (distinct.length === 0 || distinct.length > MOST_LISTED_COLUMNS) return undefined;
  return distinct.length === 1 ? `The only column is ${distinct[0]}.` : `The columns are ${distinct.join(', ')}.`;
}
