import { SqlError } from '../../../errors/sql-error.js';
import type { Call } from '../../../syntax/ast.js';
import { BIGINT } from '../../../types/sql-type.js';
import { columnRef } from '../../exprs.js';
import type { Expr } from '../../nodes.js';
import { checkQueryForm } from '../strict.js';
import { bindValue, type Clause } from './clause.js';

export const isGroupingCall = ({ name }: Call): boolean => /^GROUPING(_ID)?$/i.test(name.text);

/** Gives the column that will hold a call of GROUPING or GROUPING_ID. Its arguments are checked once the keys are known. */
export function bindGroupingCall(node: Call, clause: Clause): Expr {
  const { grouping, context } = clause;
  const { span } = node;
  const name = node.name.text.toUpperCase();
  if (!grouping || clause.insideAggregate) {
    const place = clause.insideAggregate ? 'an aggregate' : clause.name;
    throw new SqlError('invalid', `${name} is not allowed in ${place}`, { span });
  }
  if (node.star || node.distinct || node.filter || (name === 'GROUPING' && node.args.length === 0)) {
    throw new SqlError('invalid', `${name} takes only keys of GROUP BY`, { span });
  }
  if (!grouping.hasSets) checkQueryForm('groupingWithoutSets', span, context);
  if (node.args.length === 0) checkQueryForm('emptyGroupingId', span, context);
  const isSingle = name === 'GROUPING' && node.args.length === 1;
  if (name === 'GROUPING' && !isSingle) checkQueryForm('groupingOfSeveral', span, context);
  const args = node.args.map((arg) => ({ expr: bindValue(arg, { ...clause, aliases: undefined }), span: arg.span }));
  const type = isSingle ? context.dialect.queries.groupingType : BIGINT;
  return columnRef(grouping.addGroupingCall({ name, args, span }, type));
}
