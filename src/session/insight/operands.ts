import { dialectNamed } from '../../dialect/dialects.js';
import type { Plan, SetOperation } from '../../plan/nodes.js';
import type { CommonTable, Query, Relation, SetChain } from '../../syntax/ast.js';
import { parseQuery } from '../../syntax/parse.js';
import type { Engine, LastQuery } from '../engine.js';
import type { DialectName } from '../options.js';

/** A query with the text that its spans refer to, which may be a view's. */
interface Written<Node extends Query = Query> {
  readonly query: Node;
  readonly source: string;
  readonly commonTables: readonly CommonTable[];
}

/** A part of a plan, with the SQL that it came from. */
export interface Operand extends Written {
  readonly plan: Plan;
}

export interface Operation {
  readonly node: SetOperation;
  /** The operators between the operand and `node`, from the top. */
  readonly above: readonly Plan[];
  readonly operands: readonly Operand[];
  /** Such as `EXCEPT ALL`. */
  readonly words: string;
}

export function wholeQuery({ text, statement, plan }: LastQuery): Operand | undefined {
  return statement.kind === 'query' ? { plan, query: statement.query, source: text, commonTables: [] } : undefined;
}

/** The operand's SQL on one line. A span may start or end inside brackets, which are made up here. */
export function labelOf({ query: { span }, source }: Operand): string {
  const text = source.slice(span.start, Math.min(span.end, span.start + 1000)).replace(/\s+/g, ' ');
  let depth = 0;
  let unopened = 0;
  for (const [mark] of text.matchAll(/'[^']*'|`[^`]*`|[()]/g)) {
    depth += Number(mark === '(') - Number(mark === ')');
    unopened = Math.max(unopened, -depth);
  }
  return '('.repeat(unopened) + text + ')'.repeat(depth + unopened);
}

function behind(relation: Relation | undefined, written: Written, engine: Engine): Written | undefined {
  if (relation?.kind === 'derivedTable') return { ...written, query: relation.query };
  if (relation?.kind !== 'tableName') return undefined;
  const name = relation.name[relation.name.length - 1].text;
  const { commonTables } = written;
  const index = commonTables.findLastIndex((table) => table.name.text.toLowerCase() === name.toLowerCase());
  if (index >= 0) return { ...written, query: commonTables[index].query, commonTables: commonTables.slice(0, index) };
  const found = engine.catalog.find(name);
  const view = found.find((object) => object.name === name) ?? found[0];
  if (view?.kind !== 'view') return undefined;
  const { lexer } = dialectNamed(view.dialect as DialectName);
  return { query: parseQuery(view.sql, lexer), source: view.sql, commonTables: [] };
}

/** The chain of set operators that a query draws its rows from, through WITH, views and single subqueries. */
function chainOf(written: Written | undefined, engine: Engine): Written<SetChain> | undefined {
  const query = written?.query;
  if (!written || !query) return undefined;
  switch (query.kind) {
    case 'setChain':
      return { ...written, query };
    case 'ordered':
      return chainOf({ ...written, query: query.query }, engine);
    case 'with':
      return chainOf(
        { ...written, query: query.query, commonTables: [...written.commonTables, ...query.tables] },
        engine,
      );
    case 'select':
      return chainOf(behind(query.from, written, engine), engine);
    case 'tableQuery':
      return chainOf(behind(query.table, written, engine), engine);
    default:
      return undefined;
  }
}

/** The chain without its last `count` steps. */
function withoutSteps(chain: SetChain, count: number): Query {
  const steps = chain.steps.slice(0, chain.steps.length - count);
  const end = steps.at(-1)?.operand.span.end;
  return end === undefined ? chain.first : { ...chain, steps, span: { start: chain.first.span.start, end } };
}

export const wordsOf = ({ operator, all }: SetOperation): string => operator.toUpperCase() + (all ? ' ALL' : '');

/** The set operation that an operand's rows come from. One node of the plan stands for the last steps of a chain. */
export function operationOf(operand: Operand, engine: Engine): Operation | undefined {
  const above: Plan[] = [];
  let node = operand.plan;
  for (; 'input' in node; node = node.input) above.push(node);
  const written = node.kind === 'setOperation' ? chainOf(operand, engine) : undefined;
  if (node.kind !== 'setOperation' || !written || node.inputs.length > written.query.steps.length + 1) return undefined;
  const steps = written.query.steps.slice(1 - node.inputs.length);
  const queries = [withoutSteps(written.query, steps.length), ...steps.map((step) => step.operand)];
  const operands = node.inputs.map((plan, i) => ({ ...written, query: queries[i], plan }));
  return { node, above, operands, words: wordsOf(node) };
}

/** An operation's last operand, and all that comes before it as one. */
export function lastPair({ node, operands }: Operation): [Operand, Operand] {
  const [first] = operands;
  const last = operands[operands.length - 1];
  if (operands.length === 2) return [first, last];
  const span = { start: first.query.span.start, end: operands[operands.length - 2].query.span.end };
  return [{ ...first, query: { ...first.query, span }, plan: { ...node, inputs: node.inputs.slice(0, -1) } }, last];
}
