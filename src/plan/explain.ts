import type { Dialect } from '../dialect/dialect.js';
import { unreachable } from '../errors/sql-error.js';
import { UniqueNames } from './build/names.js';
import { listed, type Printing, printExpr } from './explain-exprs.js';
import type {
  Aggregate,
  AggregateCall,
  Column,
  ColumnId,
  Expr,
  JoinType,
  Plan,
  SetOperator,
  SortKey,
} from './nodes.js';
import { inputsOf, outerColumns } from './walk.js';

const JOIN_TYPES: Readonly<Record<JoinType, string>> = {
  inner: 'InnerJoin',
  left: 'LeftOuterJoin',
  right: 'RightOuterJoin',
  full: 'FullOuterJoin',
  single: 'LeftSingleJoin',
  semi: 'LeftSemiJoin',
  anti: 'LeftAntiJoin',
  mark: 'LeftMarkJoin',
};

const SET_OPERATORS: Readonly<Record<SetOperator, string>> = {
  union: 'Union',
  intersect: 'Intersect',
  except: 'Minus',
};
const MOST_ROWS_SHOWN = 10;

/** A line still to be printed. `indent` goes before its children, and `branch` before itself. */
interface Pending {
  readonly plan: Plan;
  readonly branch: string;
  readonly indent: string;
}

/** Draws a plan as Flink does. `annotate` adds a remark to an operator's line. */
export function explainPlan(root: Plan, dialect: Dialect, annotate?: (node: Plan) => string | undefined): string {
  const lines: string[] = [];
  const outerNames = new Map<ColumnId, string>();
  let subqueryCount = 0;
  const pending: Pending[] = [{ plan: root, branch: '', indent: '' }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { plan, branch, indent } = next;
    const children = inputsOf(plan).map((input) => ({ plan: input, label: '' }));
    const names = namesOfInputs(plan);
    const line = describe(plan, {
      dialect,
      nameOf: (id) => names.get(id) ?? `outer.${outerNames.get(id)}`,
      labelOf: (subquery) => {
        const label = `subquery ${++subqueryCount}`;
        children.push({ plan: subquery.plan, label: `${label}: ` });
        return label;
      },
    });
    for (const [id, name] of names) outerNames.set(id, name);
    const remark = annotate?.(plan);
    lines.push(`${branch}${line}${remark ? `  ${remark}` : ''}`);
    for (const [i, child] of children.reverse().entries()) {
      const [fork, rail] = i === 0 ? ['+- ', '   '] : [':- ', ':  '];
      pending.push({ plan: child.plan, branch: indent + fork + child.label, indent: indent + rail });
    }
  }
  return lines.join('\n');
}

/** Namesakes on the two sides of a join are numbered. The inputs of a set operation are not read by name. */
function namesOfInputs(plan: Plan): Map<ColumnId, string> {
  const unique = new UniqueNames();
  const columns = plan.kind === 'setOperation' ? [] : inputsOf(plan).flatMap(({ schema }) => schema);
  return new Map(columns.map(({ id, name }) => [id, unique.take(name)]));
}

function describe(plan: Plan, printing: Printing): string {
  const print = (expr: Expr): string => printExpr(expr, printing);
  const unique = new UniqueNames();
  const fields = (): string => listed(plan.schema, ({ name }) => unique.take(name));
  switch (plan.kind) {
    case 'scan':
      return `TableSourceScan(table=[${plan.label}], fields=[${fields()}])`;
    case 'values':
      return `Values(tuples=[${listed(plan.rows, (row) => `(${listed(row, print)})`, MOST_ROWS_SHOWN)}], fields=[${fields()}])`;
    case 'filter':
      return `Calc(where=[${print(plan.condition)}])`;
    case 'project':
      return `Calc(select=[${listed(plan.exprs, (expr, i) => named(print(expr), plan.schema[i]))}])`;
    case 'join':
      return `Join(joinType=[${JOIN_TYPES[plan.type]}], where=[${print(plan.condition)}], select=[${fields()}])`;
    case 'aggregate':
      return describeAggregate(plan, printing);
    case 'setOperation':
      return `${SET_OPERATORS[plan.operator]}(all=[${plan.all}], fields=[${fields()}])`;
    case 'sort':
      return `Sort(orderBy=[${listed(plan.keys, (key) => describeKey(key, printing))}])`;
    case 'limit':
      return `Limit(offset=[${plan.offset}], fetch=[${plan.count === Infinity ? 'unlimited' : plan.count}])`;
    case 'apply': {
      const read = listed([...outerColumns(plan.subquery)], printing.nameOf);
      return `Correlate(mode=[${plan.mode}], reads=[${read}], reason=[${plan.reason}])`;
    }
    default:
      return unreachable(plan);
  }
}

const named = (text: string, { name }: Column): string => (text === name ? text : `${text} AS ${name}`);

function describeAggregate({ keys, calls, schema }: Aggregate, printing: Printing): string {
  const groups = keys.map((key) => printExpr(key, printing));
  const results = [...groups, ...calls.map((call) => describeCall(call, printing))];
  const groupBy = keys.length > 0 ? `groupBy=[${groups.join(', ')}], ` : '';
  return `GroupAggregate(${groupBy}select=[${listed(results, (text, i) => named(text, schema[i]))}])`;
}

function describeCall({ routine, args, distinct, filter }: AggregateCall, printing: Printing): string {
  const values = args.length > 0 ? listed(args, (arg) => printExpr(arg, printing)) : '*';
  const call = `${routine.name}(${distinct ? 'DISTINCT ' : ''}${values})`;
  return filter ? `${call} FILTER ${printExpr(filter, printing)}` : call;
}

function describeKey({ expr, descending, nullsFirst }: SortKey, printing: Printing): string {
  const nulls = nullsFirst === descending ? ` NULLS ${nullsFirst ? 'FIRST' : 'LAST'}` : '';
  return `${printExpr(expr, printing)} ${descending ? 'DESC' : 'ASC'}${nulls}`;
}
