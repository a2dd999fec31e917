// Turns a plan that reads columns of an outer row into one that does not, and a condition to join it on.
//
// Correlated conjuncts rise to the top, through projections, inner joins and (if they are equalities) groups.
// Where they cannot, the plan is joined with the domain: the distinct values that the outer columns take.
// From there up the domain's columns stand in for the outer ones, as in Neumann and Kemper's "Unnesting
// Arbitrary Queries", and the condition is that they equal the outer row's.

import { unreachable } from '../../errors/sql-error.js';
import { and, columnRef, compare, conjunctsOf, literal, mapOperands } from '../../plan/exprs.js';
import { keyOf } from '../../plan/join-keys.js';
import type {
  Aggregate,
  AggregateCall,
  Column,
  ColumnId,
  Expr,
  Join,
  Plan,
  Project,
  SetOperation,
} from '../../plan/nodes.js';
import { asNullable, filter, join, keepColumns, newColumn, project } from '../../plan/operators.js';
import { columnsRead, exprsOf, idsOf, mapExprs, outerColumns, substitute, withInputs } from '../../plan/walk.js';
import { canCopy, copyPlan } from '../copy-plan.js';
import { definitionsOf } from '../inline.js';
import { partition } from '../partition.js';
import { readsAny } from '../reading.js';
import { columnFor, group } from './group.js';

/** For each outer row, the rows of `plan` that satisfy `conditions` are the rows of the original. */
export interface Decorrelated {
  /** Has the original's columns, and those that the conditions read. */
  readonly plan: Plan;
  readonly conditions: readonly Expr[];
  /** Set while the conditions say only that these columns equal the outer ones, which saves a second domain. */
  readonly domain?: readonly Column[];
}

/** A plan that holds the original's rows for every value of the domain, told apart by the `domain` columns. */
interface Tagged {
  readonly plan: Plan;
  readonly domain: readonly Column[];
}

/** Each domain is a copy of the outer query, which a further level of nesting may have to decorrelate again. */
const MOST_DOMAINS = 64;

export class CannotDecorrelate extends Error {}

export class Decorrelator {
  /** The columns of `outer` that the subquery reads. */
  readonly #correlated: readonly Column[];
  readonly #ids: Set<ColumnId>;
  #domains = 0;

  constructor(
    private readonly outer: Plan,
    subquery: Plan,
  ) {
    const read = outerColumns(subquery);
    this.#correlated = outer.schema.filter(({ id }) => read.has(id));
    this.#ids = new Set(this.#correlated.map(({ id }) => id));
  }

  lift(plan: Plan): Decorrelated {
    if (!this.#isCorrelated(plan)) return { plan, conditions: [] };
    switch (plan.kind) {
      case 'filter':
        return this.#restrict(this.lift(plan.input), plan.condition);
      case 'project':
        return this.#liftProject(plan);
      case 'join':
        return this.#liftJoin(plan);
      case 'aggregate':
        return plan.keys.length > 0 ? this.liftGroups(plan) : this.#liftTotal(plan);
      case 'setOperation':
        return this.#liftSetOperation(plan);
      case 'sort':
        return this.lift(plan.input);
      case 'limit':
        throw new CannotDecorrelate('its LIMIT or OFFSET applies anew to each outer row');
      case 'apply':
        throw new CannotDecorrelate(`a subquery inside it runs row by row, because ${plan.reason}`);
      case 'scan':
      case 'values':
        return { plan, conditions: [] };
      default:
        return unreachable(plan);
    }
  }

  /** Groups by the correlation too. An outer row with no inner rows gets no group, even if there are no keys. */
  liftGroups(plan: Aggregate): Decorrelated {
    const lifted = this.lift(plan.input);
    const innerIds = idsOf(lifted.plan);
    const equalities = lifted.conditions.map((condition) => keyOf(condition, this.#ids, innerIds));
    if (lifted.domain || exprsOf(plan).some(this.#readsOuter) || equalities.includes(undefined)) {
      const tagged = this.#tag(lifted);
      const own = mapExprs(plan, (expr) => this.#overDomain(expr, tagged)) as Aggregate;
      const [grouped, domain] = withKeys(own, tagged.plan, tagged.domain.map(columnRef));
      return this.#untag({ plan: grouped, domain });
    }
    const keys = equalities.flatMap((equality) => equality?.right ?? []);
    const [grouped, columns] = withKeys(plan, lifted.plan, keys);
    const conditions = lifted.conditions.map((condition, i) =>
      mapOperands(condition, (side) => (side === keys[i] ? columnRef(columns[i]) : side)),
    );
    return { plan: grouped, conditions };
  }

  readonly #readsOuter = (expr: Expr): boolean => readsAny(expr, this.#ids);

  #isCorrelated(plan: Plan): boolean {
    return [...outerColumns(plan)].some((id) => this.#ids.has(id));
  }

  #restrict({ plan, conditions, domain }: Decorrelated, condition: Expr): Decorrelated {
    if (domain) return { plan: filter(plan, this.#overDomain(condition, { plan, domain })), conditions, domain };
    const [rising, staying] = partition(conjunctsOf(condition), this.#readsOuter);
    return { plan: filter(plan, and(staying)), conditions: [...conditions, ...rising] };
  }

  #liftProject(plan: Project): Decorrelated {
    let lifted = this.lift(plan.input);
    let { exprs } = plan;
    if (exprs.some(this.#readsOuter)) {
      const tagged = this.#tag(lifted);
      exprs = exprs.map((expr) => this.#overDomain(expr, tagged));
      lifted = this.#untag(tagged);
    }
    const read = columnsRead(and(lifted.conditions));
    const present = idsOf(plan);
    const carried = lifted.plan.schema.filter(({ id }) => read.has(id) && !present.has(id));
    return {
      ...lifted,
      plan: project(lifted.plan, [...plan.schema, ...carried], [...exprs, ...carried.map(columnRef)]),
    };
  }

  #liftJoin(plan: Join): Decorrelated {
    const [left, right] = [this.lift(plan.left), this.lift(plan.right)];
    if (plan.type === 'inner') {
      const [rising, staying] = partition(conjunctsOf(plan.condition), this.#readsOuter);
      const joined = join('inner', left.plan, right.plan, and(staying));
      return { plan: joined, conditions: [...left.conditions, ...right.conditions, ...rising] };
    }
    if (plan.type === 'full') return this.#liftFullJoin(plan, this.#tag(left), this.#tag(right));
    // Conditions rise from the side whose rows are kept. The other side's become part of the join's own.
    const [kept, other] = plan.type === 'right' ? [right, left] : [left, right];
    const rejoin = (keptPlan: Plan, condition: Expr): Plan =>
      withInputs({ ...plan, condition }, kept === left ? [keptPlan, other.plan] : [other.plan, keptPlan]);
    const condition = and([...other.conditions, plan.condition]);
    if (!this.#readsOuter(condition)) return { ...kept, plan: rejoin(kept.plan, condition) };
    const tagged = this.#tag(kept);
    return this.#untag({ plan: rejoin(tagged.plan, this.#overDomain(condition, tagged)), domain: tagged.domain });
  }

  #liftFullJoin(plan: Join, left: Tagged, right: Tagged): Decorrelated {
    const condition = and([...sameValues(left.domain, right.domain), this.#overDomain(plan.condition, left)]);
    const joined = join('full', left.plan, right.plan, condition);
    const domain = this.#newDomainColumns();
    const eitherSide = domain.map(({ type, nullable }, i): Expr => {
      const args = [left.domain[i], right.domain[i]].map((column) => columnRef(asNullable(column)));
      return { kind: 'coalesce', type, nullable, args };
    });
    const exprs = [...plan.schema.map(columnRef), ...eitherSide];
    return this.#untag({ plan: project(joined, [...plan.schema, ...domain], exprs), domain });
  }

  /** An aggregate with no keys gives a row for every outer row, so the groups are joined back onto the domain. */
  #liftTotal(plan: Aggregate): Decorrelated {
    const results = plan.schema.map((column) => newColumn(column.name, column));
    const groups = this.liftGroups({ ...plan, schema: results });
    const all = this.#domain();
    const joined = join('left', all.plan, groups.plan, this.#overDomain(and(groups.conditions), all));
    const exprs = [...results.map((column, i) => resultOrEmpty(column, plan.calls[i])), ...all.domain.map(columnRef)];
    return this.#untag({ plan: project(joined, [...plan.schema, ...all.domain], exprs), domain: all.domain });
  }

  /** Rows of different outer values differ in the domain's columns, so each value's rows are counted apart. */
  #liftSetOperation(plan: SetOperation): Decorrelated {
    const inputs = plan.inputs.map((input) => {
      const tagged = this.#tag(this.lift(input));
      return keepColumns(tagged.plan, [...input.schema, ...tagged.domain]);
    });
    const domain = this.#newDomainColumns();
    return this.#untag({ plan: { ...plan, schema: [...plan.schema, ...domain], inputs }, domain });
  }

  #domain(): Tagged {
    if (++this.#domains > MOST_DOMAINS) throw new CannotDecorrelate('it reads the outer row in too many places');
    const outer = withoutCorrelatedFilter(this.outer);
    if (!canCopy(outer)) throw new CannotDecorrelate('the query around it is too large or volatile to read twice');
    const copy = copyPlan(outer);
    const values = this.#correlated.map((column) => copy.translate(columnRef(column)));
    const plan = group(copy.plan, values);
    return { plan, domain: plan.schema };
  }

  #newDomainColumns(): Column[] {
    return this.#correlated.map((column) => newColumn(column.name, column));
  }

  #tag(lifted: Decorrelated): Tagged {
    if (lifted.domain) return { plan: lifted.plan, domain: lifted.domain };
    const all = this.#domain();
    return {
      plan: join('inner', all.plan, lifted.plan, this.#overDomain(and(lifted.conditions), all)),
      domain: all.domain,
    };
  }

  #untag({ plan, domain }: Tagged): Decorrelated {
    return { plan, domain, conditions: sameValues(this.#correlated, domain) };
  }

  #overDomain(expr: Expr, { domain }: Tagged): Expr {
    return substitute(expr, definitionsOf(this.#correlated, domain.map(columnRef)));
  }
}

/** A domain may hold values that no outer row has, and is then free of the correlation of the level above. */
function withoutCorrelatedFilter(plan: Plan): Plan {
  if (plan.kind !== 'filter') return plan;
  const correlated = outerColumns(plan);
  return filter(plan.input, and(conjunctsOf(plan.condition).filter((conjunct) => !readsAny(conjunct, correlated))));
}

const sameValues = (left: readonly Column[], right: readonly Column[]): Expr[] =>
  left.map((column, i) => compare('<=>', columnRef(column), columnRef(right[i])));

function withKeys(plan: Aggregate, input: Plan, keys: readonly Expr[]): [Aggregate, Column[]] {
  const columns = keys.map((key) => columnFor(key, input));
  return [{ ...plan, input, schema: [...columns, ...plan.schema], keys: [...keys, ...plan.keys] }, columns];
}

/** An aggregate's result after a left join: where there was no group, COUNT is 0 and not NULL. */
export function resultOrEmpty(column: Column, { routine }: AggregateCall): Expr {
  const result = columnRef(asNullable(column));
  if (routine.emptyResult === null) return result;
  return {
    kind: 'coalesce',
    type: column.type,
    nullable: false,
    args: [result, literal(routine.emptyResult, column.type)],
  };
}
