import { placeError, SqlError } from '../../../errors/sql-error.js';
import { bindAggregate } from '../../../functions/aggregates/registry.js';
import type { Call } from '../../../syntax/ast.js';
import { columnRef } from '../../exprs.js';
import type { AggregateCall, ColumnId, Expr } from '../../nodes.js';
import { castTo } from '../../scalar/coerce.js';
import { columnsRead } from '../../walk.js';
import { checkQueryForm } from '../strict.js';
import { bindCondition, bindValue, type Clause } from './clause.js';

/** Hands the aggregate to the query that it belongs to, and gives the column that will hold it. */
export function bindAggregateCall(node: Call, clause: Clause): Expr {
  const call = typedCall(node, { ...clause, aliases: undefined, insideAggregate: true });
  const read = new Set<ColumnId>();
  for (const part of call.filter ? [...call.args, call.filter] : call.args) columnsRead(part, read);
  const owner = ownerOf(read, clause);
  const { span, name } = node;
  if (owner.insideAggregate) throw new SqlError('invalid', 'An aggregate cannot stand inside another', { span });
  const { grouping } = owner;
  if (!grouping) throw misplaced(name.text.toUpperCase(), node, owner);
  if (owner !== clause) {
    const inCondition = clause.name === 'WHERE' || clause.name === 'HAVING';
    checkQueryForm(inCondition ? 'outerAggregateInWhere' : 'outerAggregateInSelect', span, clause.context);
  }
  if ([...read].some((id) => !grouping.inputIds.has(id))) checkQueryForm('misplacedOuterColumn', span, clause.context);
  return columnRef(grouping.addCall(call));
}

function typedCall(node: Call, inside: Clause): AggregateCall {
  const { context } = inside;
  const { name, span, distinct } = node;
  const [first] = node.args;
  const countsRows = name.text.toUpperCase() === 'COUNT' && node.args.length === 1 && first.kind === 'row';
  const given = countsRows ? first.items.map((item) => bindValue(item, inside)) : argumentsOf(node, inside);
  const filter = node.filter && bindCondition(node.filter, inside, 'FILTER');
  try {
    const types = given.map(({ type }) => type);
    const bound = bindAggregate(name.text, types, context.dialect.name, context.strict && !countsRows);
    const args = given.map((arg, i) => castTo(arg, bound.argTypes[i], 'implicit', context, span));
    // A row that holds a NULL is not itself NULL, so COUNT((a, b)) counts it.
    const routine = countsRows ? { ...bound.routine, name: 'COUNT_ROWS', seesNulls: true } : bound.routine;
    return { routine, args, distinct: bound.distinct ?? distinct, filter, span };
  } catch (error) {
    throw placeError(error, span);
  }
}

function argumentsOf({ name, args, star, distinct, span }: Call, inside: Clause): Expr[] {
  const called = name.text.toUpperCase();
  if (!star && args.length === 0) throw new SqlError('invalid', `${called} needs an argument`, { span });
  if (star && called !== 'COUNT')
    throw new SqlError('invalid', `${called} needs a value; only COUNT takes *`, { span });
  if (!star || !distinct) return args.map((arg) => bindValue(arg, inside));
  checkQueryForm('distinctStar', span, inside.context);
  return inside.scope.expand([], 'exact', inside.context).map(({ column }) => columnRef(column));
}

/** An aggregate belongs to the innermost query whose columns it reads, which may be one around its own. */
function ownerOf(read: ReadonlySet<ColumnId>, clause: Clause): Clause {
  if (read.size === 0 || !clause.context.outer) return clause;
  for (let level: Clause | undefined = clause; level; level = level.context.outer) {
    if (level.scope.columns.some(({ column }) => read.has(column.id))) return level;
  }
  return clause;
}

function misplaced(name: string, { span }: Call, clause: Clause): SqlError {
  if (clause.name === 'ORDER BY') {
    return new SqlError('invalid', `ORDER BY cannot use ${name}, since the query does not aggregate`, { span });
  }
  const hint = clause.name === 'WHERE' ? 'A condition on groups goes in HAVING.' : undefined;
  return new SqlError('invalid', `An aggregate such as ${name} is not allowed in ${clause.name}`, { span, hint });
}
