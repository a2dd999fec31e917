import { type Span, SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import type { Name } from '../../syntax/ast.js';
import type { Field } from '../../types/sql-type.js';
import type { Expr } from '../nodes.js';
import { castTo } from '../scalar/coerce.js';
import type { Rules } from '../scalar/rules.js';
import type { Naming } from './environment.js';
import { firstRepeated, matching } from './names.js';

/** Where in a table the columns are that INSERT or UPDATE names. */
export function positionsOf(names: readonly Name[], fields: readonly Field[], naming: Naming): number[] {
  const positions = names.map((name) => {
    const [field, other] = matching(name, fields, naming);
    if (field && !other) return fields.indexOf(field);
    if (other) throw new SqlError('name', `Column '${name.text}' is ambiguous`, { span: name.span });
    const hint = didYouMean(
      name.text,
      fields.map((known) => known.name),
    );
    throw new SqlError('name', `The table has no column '${name.text}'`, { span: name.span, hint });
  });
  const repeated = firstRepeated(names, (_, i) => String(positions[i]));
  if (repeated) throw new SqlError('invalid', `Column '${repeated.text}' is given twice`, { span: repeated.span });
  return positions;
}

export function castToField(value: Expr, field: Field, rules: Rules, span: Span): Expr {
  try {
    return castTo(value, field.type, 'assignment', rules, span);
  } catch (error) {
    if (!(error instanceof SqlError) || error.code !== 'type') throw error;
    const [wanted, given] = [field, value].map(({ type }) => rules.dialect.typeName(type));
    throw new SqlError('type', `Column '${field.name}' is ${wanted} and cannot take ${given}`, {
      span,
      hint: error.hint ?? `Write CAST(… AS ${wanted}).`,
    });
  }
}
