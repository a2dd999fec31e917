import { checkLimit } from '../../errors/limits.js';
import { type Span, SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import type { PlanEnvironment } from '../../plan/build/environment.js';
import { resolveType } from '../../plan/scalar/type-names.js';
import type { CreateTable, Name, Option } from '../../syntax/ast.js';
import type { Field } from '../../types/sql-type.js';

export function optionMap(options: readonly Option[]): Map<string, string> {
  const map = new Map<string, string>();
  for (const { key, value, span } of options) {
    if (map.has(key)) throw new SqlError('invalid', `The option '${key}' is given twice`, { span });
    map.set(key, value);
  }
  return map;
}

export function declaredFields({ columns, primaryKey = [], span }: CreateTable, rules: PlanEnvironment): Field[] {
  checkLimit('columns', columns.length, span);
  const definitions = columns.map((column) => {
    if (column.kind === 'columnDefinition') return column;
    throw new SqlError('unsupported', `setsql does not support ${column.feature}`, { span: column.span });
  });
  const names = definitions.map(({ name }) => name);
  checkDistinctNames(names, rules);
  const key = new Set(primaryKey.map((name) => keyColumn(name, names)));
  return definitions.map(({ name, type, notNull }) => ({
    name: name.text,
    type: resolveType(type, rules),
    nullable: !notNull && !key.has(name),
  }));
}

function keyColumn({ text, span }: Name, names: readonly Name[]): Name {
  const column =
    names.find((name) => name.text === text) ?? names.find((name) => name.text.toLowerCase() === text.toLowerCase());
  if (column) return column;
  const known = names.map((name) => name.text);
  throw new SqlError('name', `Unknown column '${text}' in the primary key`, { span, hint: didYouMean(text, known) });
}

/** The columns of a view or table that a query defines, renamed by a column list if there is one. */
export function derivedFields(
  columns: readonly Field[],
  names: readonly Name[] | undefined,
  span: Span,
  rules: PlanEnvironment,
): Field[] {
  if (names && names.length !== columns.length) {
    const message = `The column list has ${names.length}, but the query gives ${columns.length}`;
    throw new SqlError('invalid', message, { span: names[0].span });
  }
  const named = names ?? columns.map(({ name }) => ({ text: name, span }));
  checkDistinctNames(named, rules);
  return columns.map(({ type, nullable }, i) => ({ name: named[i].text, type, nullable }));
}

function checkDistinctNames(names: readonly Pick<Name, 'text' | 'span'>[], { dialect }: PlanEnvironment): void {
  const seen = new Set<string>();
  for (const { text, span } of names) {
    const key = dialect.queries.caseSensitive ? text : text.toLowerCase();
    if (seen.has(key))
      throw new SqlError('name', `Two columns are named '${text}'`, { span, hint: 'Rename one of them.' });
    seen.add(key);
  }
}
