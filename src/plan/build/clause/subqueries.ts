import { SqlError } from '../../../errors/sql-error.js';
import { counted } from '../../../errors/wording.js';
import type { Exists, InQuery, Quantified, Query, ScalarQuery } from '../../../syntax/ast.js';
import { BOOLEAN } from '../../../types/sql-type.js';
import { columnRef, not } from '../../exprs.js';
import type { Expr, Plan, SubqueryExpr } from '../../nodes.js';
import { castTo, commonType, comparisonOf } from '../../scalar/coerce.js';
import { outerColumns } from '../../walk.js';
import { castColumns } from '../cast-columns.js';
import { nested } from '../context.js';
import { noteComparison } from '../from/original-text.js';
import { buildQuery } from '../query.js';
import { noteSubquery } from '../select/equivalence.js';
import { checkQueryForm } from '../strict.js';
import { bind, bindValue, type Clause } from './clause.js';

type SubqueryNode = Exists | InQuery | Quantified | ScalarQuery;
type Operator = NonNullable<SubqueryExpr['operator']>;

const OPPOSITES: Readonly<Record<Operator, Operator>> = {
  '=': '<>',
  '<>': '=',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

export function bindSubquery(node: SubqueryNode, clause: Clause): Expr {
  if (clause.name === 'ORDER BY' && node.kind !== 'scalarQuery')
    checkQueryForm('misplacedSubquery', node.span, clause.context);
  switch (node.kind) {
    case 'exists':
      return bindExists(node, clause);
    case 'scalarQuery':
      return bindScalar(node, clause);
    case 'inQuery':
      if (looksLikeList(node.query)) checkQueryForm('queryLikeList', node.query.span, clause.context);
      return node.negated ? not(bindSome(node, '=', clause)) : bindSome(node, '=', clause);
    case 'quantified':
      return bindQuantified(node, clause);
  }
}

/** Spark reserves no word, so it reads `VALUES (1)` as a call, `SELECT 'a'` as a literal and `SELECT -1` as a difference. */
function looksLikeList(query: Query): boolean {
  if (query.kind === 'values') return !query.alias && query.rows[0].span.start < query.rows[0].items[0].span.start;
  if (query.kind !== 'select' || query.distinct || query.from || query.where) return false;
  const values = query.items.map((item) => (item.kind === 'star' || item.alias ? undefined : item.expression));
  let [first] = values;
  while (first?.kind === 'binary') first = first.left;
  return (
    !values.includes(undefined) && (first?.kind === 'string' || (first?.kind === 'unary' && first.operator === '-'))
  );
}

function buildSubquery(query: Query, clause: Clause): Plan {
  const plan = buildQuery(query, nested(clause.context, query.span, { outer: clause }));
  noteSubquery(plan, query);
  return plan;
}

function bindExists({ query, ignored, span }: Exists, clause: Clause): Expr {
  if (ignored) {
    checkQueryForm('operandBeforeExists', ignored.span, clause.context);
    // Its value is ignored, but a misspelt name is still a mistake.
    bind(ignored, clause);
  }
  const plan = buildSubquery(query, clause);
  return { kind: 'subquery', type: BOOLEAN, nullable: false, mode: 'exists', plan, probes: [], span };
}

function bindScalar({ query, span }: ScalarQuery, clause: Clause): Expr {
  const plan = buildSubquery(query, clause);
  if (plan.schema.length !== 1) {
    const message = `A subquery that is used as a value must have 1 column, but this one has ${plan.schema.length}`;
    throw new SqlError('type', message, { span });
  }
  if ((clause.name === 'ORDER BY' || clause.name === 'ON') && outerColumns(plan).size > 0)
    checkQueryForm('misplacedSubquery', span, clause.context);
  return { kind: 'subquery', type: plan.schema[0].type, nullable: true, mode: 'scalar', plan, probes: [], span };
}

function bindQuantified(node: Quantified, clause: Clause): Expr {
  const { span, quantifier } = node;
  checkQueryForm('quantifiedComparison', span, clause.context);
  const operator = comparisonOf(node.operator, clause.context, span);
  if (operator === '<=>') throw new SqlError('invalid', `${node.operator} does not go with ${quantifier}`, { span });
  return quantifier === 'ALL' ? not(bindSome(node, OPPOSITES[operator], clause)) : bindSome(node, operator, clause);
}

function bindSome(node: InQuery | Quantified, operator: Operator, clause: Clause): Expr {
  const { context } = clause;
  const { operand, query, span } = node;
  const word = node.kind === 'inQuery' ? 'IN' : node.quantifier;
  const items = operand.kind === 'row' ? operand.items : [operand];
  if (items.length > 1 && operator !== '=') {
    throw new SqlError('unsupported', 'Several columns can be compared with a subquery only by IN or NOT IN', { span });
  }
  const values = items.map((item) => bindValue(item, clause));
  const found = buildSubquery(query, clause);
  if (found.schema.length !== values.length) {
    const counts = `${counted(values.length, 'value')} on its left, but its subquery has ${counted(found.schema.length, 'column')}`;
    throw new SqlError('type', `${word} has ${counts}`, { span: query.span });
  }
  for (const [i, column] of found.schema.entries()) noteComparison(values[i], columnRef(column), context);
  const types = found.schema.map((column, i) => {
    const type = commonType([values[i].type, column.type], operator === '=' ? 'in' : 'comparison', context);
    if (type) return type;
    const [ours, theirs] = [values[i], column].map((side) => context.dialect.typeName(side.type));
    throw new SqlError(
      'type',
      `${word} cannot compare ${ours} with its subquery's column '${column.name}' of ${theirs}`,
      {
        span: items[i].span,
        hint: 'Cast one of them to the type of the other.',
      },
    );
  });
  const probes = values.map((value, i) => castTo(value, types[i], 'implicit', context, items[i].span));
  const plan = castColumns(found, types, context, query.span);
  noteSubquery(plan, query);
  const nullable = [...probes, ...plan.schema].some((side) => side.nullable);
  return { kind: 'subquery', type: BOOLEAN, nullable, mode: 'some', plan, probes, operator, span };
}
