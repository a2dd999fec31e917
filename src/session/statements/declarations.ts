import { checkLimit } from '../../errors/limits.js';
import { type Span, SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import type { PlanEnvironment } from '../../plan/build/environment.js';
import { firstRepeated, nameKey } from '../../plan/build/names.js';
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

/** The columns of a table that a query defines. That its rows hold no NULL is no reason to refuse one later. */
export function derivedFields(columns: readonly Field[], span: Span, rules: PlanEnvironment): Field[] {
  checkDistinctNames(
    columns.map(({ name }) => ({ text: name, span })),
    rules,
  );
  return columns.map(({ name, type }) => ({ name, type, nullable: true }));
}

function checkDistinctNames(names: readonly Pick<Name, 'text' | 'span'>[], rules: PlanEnvironment): void {
  const repeated = firstRepeated(names, ({ text }) => nameKey(text, rules));
  if (!repeated) return;
  throw new SqlError('name', `Two columns are named '${repeated.text}'`, {
    span: repeated.span,
    hint: 'Rename one of them.',
  });
}
