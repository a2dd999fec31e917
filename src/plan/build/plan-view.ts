import type { View } from '../../catalog/objects.js';
import { SqlError } from '../../errors/sql-error.js';
import type { CreateView } from '../../syntax/ast.js';
import type { PlanEnvironment } from './environment.js';
import { applyColumnList } from './from/aliases.js';
import { objectName } from './lookup.js';
import { firstRepeated, nameKey } from './names.js';
import { buildResult } from './plan-query.js';
import { buildStatement } from './statement.js';

/** Checks a view's query and gives what the catalog keeps of its shape. */
export async function planView(
  { name, columns, query, temporary }: CreateView,
  environment: PlanEnvironment,
): Promise<Pick<View, 'fields' | 'queryNames'>> {
  // Listed as under way, so that a replacement that would read itself is refused.
  const views = [{ name: objectName(name, environment), temporary }];
  const [result, named] = await buildStatement([query], { ...environment, parameters: [] }, (context) => {
    const plan = buildResult(query, { ...context, views });
    return [plan, applyColumnList(plan, { name: name[name.length - 1], columns }, context)];
  });
  const repeated = firstRepeated(named.schema, (column) => nameKey(column.name, environment));
  if (repeated) {
    throw new SqlError('name', `The view would have two columns called '${repeated.name}'`, {
      span: columns?.[named.schema.indexOf(repeated)].span ?? query.span,
      hint: 'Give one of them another name.',
    });
  }
  const fields = named.schema.map((column) => ({ name: column.name, type: column.type, nullable: column.nullable }));
  return columns ? { fields, queryNames: result.schema.map((column) => column.name) } : { fields };
}
