import { SqlError } from '../../errors/sql-error.js';
import { counted } from '../../errors/wording.js';
import { and, columnRef } from '../../plan/exprs.js';
import type { Column, Expr } from '../../plan/nodes.js';
import { bindExpression } from '../../plan/scalar/bind.js';
import { bindComparison, castTo, commonType } from '../../plan/scalar/coerce.js';
import type { Rules } from '../../plan/scalar/rules.js';
import type { Expression } from '../../syntax/ast.js';
import { parseQuery } from '../../syntax/parse.js';
import { isText } from '../../types/sql-type.js';
import type { Engine } from '../engine.js';

function valuesIn(text: string, { dialect }: Engine): readonly Expression[] {
  const query = parseQuery(`VALUES ${text}`, dialect.lexer);
  if (query.kind !== 'values') throw new SqlError('syntax', "Write a row's values in brackets");
  return query.rows.flatMap(({ items }) => items);
}

/** A FLOAT's value is rounded as the column's were, and text is read as the column's type if it must be. */
function hasValue(column: Column, value: Expr, rules: Rules): Expr {
  const { type } = column;
  const isComparable = commonType([type, value.type], 'comparison', rules) !== undefined;
  const isCast =
    type.kind !== 'null' && !isText(type) && (type.kind === 'float' || (isText(value.type) && !isComparable));
  return bindComparison('<=>', columnRef(column), isCast ? castTo(value, type, 'explicit', rules) : value, rules);
}

/** The condition that holds for the row written as `(1, 'a')`. NULL matches NULL, as in a set operation. */
export function rowCondition(text: string, schema: readonly Column[], engine: Engine): Expr {
  const values = valuesIn(text, engine);
  if (values.length !== schema.length) {
    const names = schema.map(({ name }) => name).join(', ');
    const message = `The row has ${counted(values.length, 'value')}, but the last result has ${counted(schema.length, 'column')}`;
    throw new SqlError('type', message, { hint: `Write a value for each of (${names})` });
  }
  const rules = { dialect: engine.dialect, strict: false };
  const intercept = (node: Expression): undefined => {
    if (node.kind !== 'column' && !('query' in node)) return;
    throw new SqlError('invalid', "Write the row's values as constants", { hint: "Text goes in quotes: ('b')" });
  };
  const host = { ...rules, parameters: [], intercept };
  return and(schema.map((column, i) => hasValue(column, bindExpression(values[i], host), rules)));
}
