import { SqlError } from '../../../errors/sql-error.js';
import type { Expression, Ordered } from '../../../syntax/ast.js';
import type { Plan } from '../../nodes.js';
import { constantInteger } from '../clause/constants.js';
import type { Context } from '../context.js';
import { checkQueryForm } from '../strict.js';

/** LIMIT, OFFSET and FETCH. */
export function boundRows(input: Plan, ordered: Ordered, context: Context): Plan {
  const { orderBy, limit, offset, boundWords, span } = ordered;
  const [limitSpan, offsetSpan] = [typeof limit === 'object' ? limit.span : span, offset?.span ?? span];
  if (boundWords.includes('FETCH')) checkQueryForm('fetch', limitSpan, context);
  if (boundWords.includes('ROWS')) checkQueryForm('offsetRows', offsetSpan, context);
  if (boundWords[0] === 'OFFSET' && boundWords.includes('LIMIT'))
    checkQueryForm('offsetBeforeLimit', offsetSpan, context);
  const count = typeof limit === 'object' ? rowCount(limit, 'LIMIT', context) : Infinity;
  if (offset && count === Infinity && orderBy.length > 0) checkQueryForm('endlessSort', offsetSpan, context);
  const skipped = offset ? rowCount(offset, 'OFFSET', context) : 0;
  if (count === Infinity && skipped === 0) return input;
  return { kind: 'limit', schema: input.schema, input, offset: skipped, count };
}

function rowCount(node: Expression, place: 'LIMIT' | 'OFFSET', context: Context): number {
  const { value, type } = constantInteger(node, place, context);
  if (value < 0n) throw new SqlError('invalid', `${place} cannot be negative`, { span: node.span });
  if (node.kind !== 'number' && node.kind !== 'parameter') checkQueryForm('computedBound', node.span, context);
  if (type.kind !== 'int' && node.kind !== 'parameter') checkQueryForm('bigintBound', node.span, context);
  return Number(value);
}
