import { caseOf } from '../../plan/cases.js';
import { and, columnRef, FALSE, isVolatile, not, or, TRUE, UNKNOWN } from '../../plan/exprs.js';
import type { Column, Expr, Plan, SubqueryExpr } from '../../plan/nodes.js';
import { asNullable, filter, join, newColumn, project } from '../../plan/operators.js';
import { canCopy, copyPlan } from '../copy-plan.js';
import { CannotDecorrelate, Decorrelator } from './decorrelate.js';
import { type ExistenceType, existenceJoin } from './existence-join.js';
import { answerFrom, type OneRow, oneRowOf } from './one-row.js';
import { asRanking, hiddenMatchesOf, matchesOf } from './quantified.js';

/** `truth` means that only TRUE matters, as in WHERE, so that NULL need not be told from FALSE. */
export type Interest = 'value' | 'truth';

/** Joins subqueries onto the input of the operator that holds them. Their own plans hold no subqueries any more. */
export class Attacher {
  /** The input with all that was attached so far. */
  plan: Plan;
  /** The part of `plan` that supplies every column which a subquery may read, and so the domain. */
  #outer: Plan;

  constructor(input: Plan) {
    this.plan = input;
    this.#outer = input;
  }

  /** Gives an expression over `plan` for the subquery's answer. */
  answer(subquery: SubqueryExpr, interest: Interest): Expr {
    const settled = this.#settleProbes(subquery);
    return this.#orRowByRow(settled, () => this.#joinAnswer(settled, interest));
  }

  /** Keeps the rows for which an EXISTS or SOME is `wanted`, by semi or anti joins where it can. */
  require(original: SubqueryExpr, wanted: boolean): void {
    const subquery = this.#settleProbes(original);
    const remaining = this.#orRowByRow(subquery, () => {
      if (oneRowOf(subquery.plan)) return this.#joinAnswer(subquery, 'value');
      this.#joinMatches(subquery, wanted ? 'semi' : 'anti', wanted ? 'truth' : 'value');
      return wanted ? TRUE : FALSE;
    });
    if (remaining !== (wanted ? TRUE : FALSE)) this.plan = filter(this.plan, wanted ? remaining : not(remaining));
  }

  /** A probe is read by several joins, which must all see one value. */
  #settleProbes(subquery: SubqueryExpr): SubqueryExpr {
    if (!subquery.probes.some(isVolatile)) return subquery;
    const columns = subquery.probes.map((probe) => newColumn('probe', probe));
    const { schema } = this.plan;
    this.plan = project(this.plan, [...schema, ...columns], [...schema.map(columnRef), ...subquery.probes]);
    return { ...subquery, probes: columns.map(columnRef) };
  }

  #joinAnswer(subquery: SubqueryExpr, interest: Interest): Expr {
    const oneRow = oneRowOf(subquery.plan);
    if (oneRow) return this.#joinOneRow(subquery, oneRow);
    if (subquery.mode === 'scalar') {
      const { plan, conditions } = new Decorrelator(this.#outer, subquery.plan).lift(subquery.plan);
      this.plan = join('single', this.plan, plan, and(conditions), subquery.span);
      return columnRef(asNullable(subquery.plan.schema[0]));
    }
    const [match, ...hidden] = this.#joinMatches(subquery, 'mark', interest);
    if (hidden.length === 0) return match;
    return caseOf(
      [
        [match, TRUE],
        [or(hidden), UNKNOWN],
      ],
      FALSE,
    );
  }

  /** One join for a match, then those for hidden matches. Gives their last columns, which for `mark` are the marks. */
  #joinMatches(subquery: SubqueryExpr, type: ExistenceType, interest: Interest): Expr[] {
    const rows = subquery.mode === 'exists' ? withoutIrrelevantTop(subquery.plan) : subquery.plan;
    const { plan, conditions } = new Decorrelator(this.#outer, rows).lift(rows);
    const matches = matchesOf(subquery);
    const hidden = interest === 'value' ? hiddenMatchesOf(matches) : [];
    if (hidden.length > 0 && !canCopy(plan)) throw new CannotDecorrelate('it is too large or volatile to read twice');
    return [matches, ...hidden].flatMap((pattern, i) => {
      const copy = i === 0 ? { plan, translate: (expr: Expr): Expr => expr } : copyPlan(plan);
      this.plan = existenceJoin(type, this.plan, copy.plan, [...conditions, ...pattern].map(copy.translate));
      return type === 'mark' ? columnRef(this.plan.schema.at(-1) as Column) : [];
    });
  }

  /** Left-joins the groups, and computes what the subquery makes of them beside the outer row. */
  #joinOneRow(subquery: SubqueryExpr, oneRow: OneRow): Expr {
    const { total } = oneRow;
    const { plan, conditions } = new Decorrelator(this.#outer, total).liftGroups(total);
    this.plan = join('left', this.plan, plan, and(conditions));
    return answerFrom(oneRow, subquery);
  }

  #orRowByRow(subquery: SubqueryExpr, byJoins: () => Expr): Expr {
    try {
      return byJoins();
    } catch (error) {
      if (!(error instanceof CannotDecorrelate)) throw error;
      return subquery.mode === 'some' ? this.#rank(subquery) : this.#apply(subquery, subquery.mode, error.message);
    }
  }

  #rank(subquery: SubqueryExpr): Expr {
    const { ranking, answerFor } = asRanking(subquery);
    // The ranking reads the probes, which may have been attached themselves.
    this.#outer = this.plan;
    return answerFor(this.answer(ranking, 'value'));
  }

  #apply(subquery: SubqueryExpr, mode: 'exists' | 'scalar', reason: string): Expr {
    const answer = newColumn('answer', { type: subquery.type, nullable: mode === 'scalar' });
    const { plan: input } = this;
    const schema = [...input.schema, answer];
    this.plan = { kind: 'apply', schema, input, subquery: subquery.plan, mode, reason, span: subquery.span };
    return columnRef(answer);
  }
}

/** Strips the operators that cannot change whether there is a row. */
function withoutIrrelevantTop(plan: Plan): Plan {
  const irrelevant =
    plan.kind === 'project' ||
    plan.kind === 'sort' ||
    (plan.kind === 'aggregate' && plan.keys.length > 0) ||
    (plan.kind === 'limit' && plan.offset === 0 && plan.count > 0);
  return irrelevant ? withoutIrrelevantTop(plan.input) : plan;
}
