import { FLINK } from '../../dialect/flink/dialect.js';
import { type Span, SqlError } from '../../errors/sql-error.js';
import type { PlanEnvironment } from '../../plan/build/environment.js';
import { requireObject } from '../../plan/build/lookup.js';
import { planInsert } from '../../plan/build/plan-insert.js';
import { planQuery } from '../../plan/build/plan-query.js';
import type { LiteralExpr, Plan } from '../../plan/nodes.js';
import { bindParameter } from '../../plan/scalar/literals.js';
import { outerColumns } from '../../plan/walk.js';
import type { Query, Statement } from '../../syntax/ast.js';
import { parseStatement } from '../../syntax/parse.js';
import { type AstNode, childrenOf } from '../../syntax/walk.js';
import { type Edit, EditedText } from './edits.js';
import { editsFor } from './forms.js';
import { allPlans, typeNulls } from './null-types.js';
import { literalOf } from './rows.js';

export type Substitute = Edit & { readonly kind: AstNode['kind'] };

export interface Translation {
  /** setsql's own plan, if it knows every table, function and form. */
  readonly plan: Plan | undefined;
  /** Why there is no plan. */
  readonly failure: SqlError | undefined;
  /** Whether a subquery may read a column of the query around it. */
  readonly correlated: boolean;
  /** The statement for Flink, with these nodes replaced too. */
  render(substitutes: readonly Substitute[]): EditedText;
}

const MAY_HOLD_SUBQUERY = /\b(EXISTS|LATERAL)\b|(IN|[=<>,]|SELECT)\s*\(\s*SELECT\b/i;

/** Turns a statement, or a query within one, into SQL that Flink takes. A strict session gets what it typed. */
export async function translate(root: Statement | Query, text: string, session: PlanEnvironment): Promise<Translation> {
  const environment = withoutData(session);
  const spellings = new Map<number, string>();
  const onRespell = ({ start }: Span, declared: string): unknown => spellings.set(start, declared);
  const { plan, failure } = await tryPlan(root, { ...environment, onRespell });
  const replan = async (edits: readonly Edit[]): Promise<Plan | undefined> =>
    (await tryPlan(parseStatement(new EditedText(text, root.span, edits).sql, FLINK.lexer), environment)).plan;
  const nulls = plan && !session.strict ? await typeNulls(root, plan, replan) : [];
  const bound = parametersIn(root, session);
  return {
    plan,
    failure,
    correlated: plan ? isCorrelated(plan) : MAY_HOLD_SUBQUERY.test(text),
    render(relations): EditedText {
      const all = [...nulls, ...bound, ...relations];
      const substitutes = new Map(all.map((edit) => [edit.start, edit]));
      const edits = session.strict
        ? all
        : editsFor(root, { text, spellings, substitutes, resolved: plan !== undefined });
      return new EditedText(text, root.span, edits);
    },
  };
}

/** A cluster's table is planned by its columns alone, since its rows may be out of reach here. */
export function withoutData(environment: PlanEnvironment): PlanEnvironment {
  return {
    ...environment,
    notify(): void {},
    async openSource(request) {
      if (request.kind === 'file' || request.table.provider) return environment.openSource(request);
      return { fields: request.table.fields, estimatedRows: 0, async *scan() {} };
    },
  };
}

export async function tryPlan(
  root: Statement | Query,
  environment: PlanEnvironment,
): Promise<{ plan?: Plan; failure?: SqlError }> {
  try {
    return { plan: await planOf(root, environment) };
  } catch (error) {
    if (error instanceof SqlError && error.code !== 'cancelled') return { failure: error };
    throw error;
  }
}

/** DESCRIBE and SHOW CREATE have no plan, but their names are looked up for their spelling. */
async function planOf(root: Statement | Query, environment: PlanEnvironment): Promise<Plan | undefined> {
  switch (root.kind) {
    case 'insert':
      return planInsert(root, requireObject(root.table, environment).fields, environment);
    case 'explain':
      return planOf(root.statement, environment);
    case 'query':
    case 'createView':
    case 'createTable':
      return root.query && planQuery(root.query, environment);
    case 'select':
    case 'values':
    case 'tableQuery':
    case 'setChain':
    case 'ordered':
    case 'with':
      return planQuery(root, environment);
    case 'describe':
      return root.subject.kind === 'tableName' ? void requireObject(root.subject.name, environment) : undefined;
    case 'showCreate':
      return void requireObject(root.name, environment);
    default:
      return undefined;
  }
}

function isCorrelated(plan: Plan): boolean {
  return [...allPlans(plan)].some((part) => outerColumns(part).size > 0);
}

function parametersIn(node: AstNode, environment: PlanEnvironment): Substitute[] {
  if (node.kind !== 'parameter') return childrenOf(node).flatMap((child) => parametersIn(child, environment));
  const { value, type } = bindParameter(environment.parameters[node.index], environment, node.span) as LiteralExpr;
  return [{ ...node.span, kind: 'parameter', text: ` ${literalOf(value, type)} ` }];
}
