// The three-valued answer of `probes <operator> SOME (rows)`, which IN is a case of:
//
//   no rows                                  FALSE, even for a NULL probe
//   some row matches                         TRUE
//   none does, but a NULL may hide a match   NULL
//   otherwise                                FALSE

import { caseOf } from '../../plan/cases.js';
import { and, columnRef, compare, FALSE, isNull, literal, operandsOf, or, TRUE, UNKNOWN } from '../../plan/exprs.js';
import type { Expr, SubqueryExpr } from '../../plan/nodes.js';
import { INT } from '../../types/sql-type.js';
import { extreme, group } from './group.js';

/** For each column, the comparison of the probe with the row's value. */
export function matchesOf({ probes, operator = '=', plan }: SubqueryExpr): Expr[] {
  return probes.map((probe, i) => compare(operator, probe, columnRef(plan.schema[i])));
}

/** Each further column doubles the number of joins. */
const MOST_SPLIT_COLUMNS = 3;

/**
 * Conditions, one of which holds exactly when a NULL may hide a match. Each picks the columns that are equal and
 * those that have a NULL, so that a hash join can answer it.
 */
export function hiddenMatchesOf(matches: readonly Expr[]): Expr[][] {
  const nullable = matches.filter((match) => match.nullable);
  const unsplit = nullable.slice(MOST_SPLIT_COLUMNS).map((match) => or([match, eitherIsNull(match)]));
  let patterns = [[...matches.filter((match) => !match.nullable), ...unsplit]];
  for (const match of nullable.slice(0, MOST_SPLIT_COLUMNS)) {
    patterns = patterns.flatMap((pattern) => [
      [...pattern, match],
      [...pattern, eitherIsNull(match)],
    ]);
  }
  // The first pattern has no NULL of its own: it is the plain match.
  return unsplit.length > 0 ? patterns : patterns.slice(1);
}

function eitherIsNull(match: Expr): Expr {
  const sides = operandsOf(match).filter((side) => side.nullable);
  return or(sides.map(isNull));
}

/**
 * The same answer from a scalar subquery that ranks each row: 2 for a match, NULL for none, 1 for a hidden one.
 * It is slower than the joins, but reads the rows once, so it serves where they cannot be copied.
 */
export function asRanking(subquery: SubqueryExpr): { ranking: SubqueryExpr; answerFor(rank: Expr): Expr } {
  const match = and(matchesOf(subquery));
  const [two, one] = [literal(2, INT), literal(1, INT)];
  const rank = caseOf(
    [
      [match, two],
      [isNull(match), one],
    ],
    literal(null, INT),
  );
  const plan = group(subquery.plan, [], [extreme('MAX', rank)]);
  return {
    ranking: { kind: 'subquery', type: INT, nullable: true, mode: 'scalar', plan, probes: [], span: subquery.span },
    answerFor: (best) =>
      caseOf(
        [
          [compare('=', best, two), TRUE],
          [compare('=', best, one), UNKNOWN],
        ],
        FALSE,
      ),
  };
}
