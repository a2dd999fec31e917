import { SqlError } from '../../../errors/sql-error.js';
import { counted } from '../../../errors/wording.js';
import type { Alias, Name } from '../../../syntax/ast.js';
import type { Plan } from '../../nodes.js';
import { renameColumns } from '../cast-columns.js';
import { type NamedPlan, scopeColumnsOf } from '../clause/scope.js';
import type { Context } from '../context.js';
import { firstRepeated, nameKey, spanOfName } from '../names.js';
import { checkQueryForm } from '../strict.js';

interface Declaration {
  readonly name: Name;
  readonly columns?: readonly Name[];
}

/** Renames a plan's columns after the list in `t(a, b)`, if there is one. */
export function applyColumnList(plan: Plan, { name, columns }: Declaration, context: Context): Plan {
  if (!columns) return plan;
  if (columns.length !== plan.schema.length) {
    const counts = `${counted(plan.schema.length, 'column')}, but its list has ${counted(columns.length, 'name')}`;
    throw new SqlError('invalid', `'${name.text}' has ${counts}`, { span: spanOfName(columns) });
  }
  const repeated = firstRepeated(columns, ({ text }) => nameKey(text, context));
  if (repeated) checkQueryForm('repeatedColumnAlias', repeated.span, context);
  const names = columns.map(({ text }) => text);
  return renameColumns(plan, names, context);
}

/** Makes a plan one table of FROM, known by its alias or else by its own name. */
export function asTable(
  plan: Plan,
  alias: Alias | undefined,
  ownName: string | undefined,
  context: Context,
): NamedPlan {
  const renamed = alias ? applyColumnList(plan, alias, context) : plan;
  return { plan: renamed, columns: scopeColumnsOf(renamed.schema, alias?.name.text ?? ownName) };
}
