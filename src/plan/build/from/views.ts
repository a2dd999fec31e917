import type { View } from '../../../catalog/objects.js';
import type { Dialect } from '../../../dialect/dialect.js';
import { dialectNamed } from '../../../dialect/dialects.js';
import { type Span, SqlError } from '../../../errors/sql-error.js';
import type { Query } from '../../../syntax/ast.js';
import { parseQuery } from '../../../syntax/parse.js';
import type { DialectName } from '../../../types/dialect-name.js';
import type { Plan } from '../../nodes.js';
import { keepColumns } from '../../operators.js';
import { renameColumns } from '../cast-columns.js';
import { type Context, nested } from '../context.js';
import { foldCase, resultNames } from '../names.js';
import { buildQuery } from '../query.js';
import { pointAt } from './respan.js';

const parsed = new WeakMap<View, Query>();

export const dialectOfView = (view: View): Dialect => dialectNamed(view.dialect as DialectName);

export function queryOfView(view: View): Query {
  const query = parsed.get(view) ?? parseQuery(view.sql, dialectOfView(view).lexer);
  parsed.set(view, query);
  return query;
}

/** A view's text is not in the statement, so whatever goes wrong inside it points at `reference`. */
export function expandView(view: View, reference: Span, context: Context): Plan {
  const path = [...context.views, view];
  if (context.views.some(({ name, temporary }) => name === view.name && temporary === view.temporary)) {
    const cycle = path.map(({ name }) => name).join(' → ');
    throw new SqlError('invalid', `The view '${view.name}' reads itself: ${cycle}`, { span: reference });
  }
  const inside = nested(context, reference, {
    dialect: dialectOfView(view),
    strict: false,
    onRespell: undefined,
    outer: undefined,
    commonTables: undefined,
    views: path,
  });
  if (context.insideView) return buildView(view, inside);
  try {
    return pointAt(buildView(view, { ...inside, insideView: true }), reference);
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    const message = error.code === 'limit' ? error.message : `In the view '${view.name}': ${error.message}`;
    throw new SqlError(error.code, message, { span: reference, hint: error.hint, cause: error });
  }
}

function buildView(view: View, context: Context): Plan {
  const names = view.fields.map(({ name }) => name);
  const plan = keepDeclared(buildQuery(queryOfView(view), context), view.queryNames ?? names, context);
  return renameColumns(plan, names, context);
}

/** A `*` in the view may by now stand for more columns, or the same ones in another order. */
function keepDeclared(plan: Plan, declared: readonly string[], context: Context): Plan {
  const names = resultNames(plan, context).map(foldCase);
  if (names.length === declared.length && declared.every((name, i) => foldCase(name) === names[i])) return plan;
  const columns = declared.map((name) => {
    const position = names.indexOf(foldCase(name));
    if (position < 0) {
      throw new SqlError('name', `Its query no longer has the column '${name}'`, { hint: 'Create the view again.' });
    }
    names[position] = '';
    return plan.schema[position];
  });
  return keepColumns(plan, columns);
}
