import type { QueryForm } from '../../dialect/query-rules.js';
import type { Span } from '../../errors/sql-error.js';
import { type Rules, strictError } from '../scalar/rules.js';

const FORMS: Readonly<Record<QueryForm, readonly [what: string, instead: string]>> = {
  minus: ['MINUS', 'Write EXCEPT.'],
  operandBeforeExists: ['a value before EXISTS', 'Write EXISTS (…) alone, or x IN (…) to look for x.'],
  quantifiedComparison: ['SOME, ANY or ALL before a subquery', 'Write IN, NOT IN or EXISTS.'],
  nullCondition: ['a NULL with no type as a condition', 'Write CAST(NULL AS BOOLEAN).'],
  adjacentStrings: ['two strings side by side on one line', 'Put a comma or || between them.'],
  queryLikeList: ['a subquery after IN that it can also read as a list', 'List the values, as in x IN (1, 2).'],
  otherLetterCase: ['a name in another letter case', 'Write it as it was declared.'],
  clauseWithoutFrom: ['WHERE, GROUP BY or HAVING without FROM', 'Add FROM (VALUES (0)).'],
  starExcept: ['* EXCEPT (…)', 'List the columns to keep.'],
  lateralAlias: ['an alias that is used in its own select list', 'Repeat the expression, or use a subquery.'],
  aliasInGroupBy: ['an alias in GROUP BY', 'Repeat the expression.'],
  aliasInHaving: ['an alias in HAVING', 'Repeat the expression.'],
  groupByAll: ['GROUP BY ALL', 'List the expressions.'],
  orderByAll: ['ORDER BY ALL', 'List the columns.'],
  emptyGrouping: ['GROUP BY ()', 'Leave GROUP BY out.'],
  bracketedGrouping: ['brackets around the keys of GROUP BY', 'Leave the brackets out.'],
  groupingSuffix: ['WITH ROLLUP or WITH CUBE', 'Write GROUP BY ROLLUP (…) or GROUP BY CUBE (…).'],
  groupingWithoutSets: ['GROUPING without ROLLUP, CUBE or GROUPING SETS', 'It is always 0 here.'],
  groupingOfSeveral: ['GROUPING of several keys', 'Write GROUPING_ID.'],
  emptyGroupingId: ['GROUPING_ID with no argument', 'List the keys.'],
  partialGroupingId: ['GROUPING_ID of anything but all the keys in their order', 'Write GROUPING(key) for each.'],
  outerAggregateInWhere: [
    "an aggregate of the outer query in a subquery's condition",
    'Compute it in a subquery in FROM first.',
  ],
  outerAggregateInSelect: [
    "an aggregate of the outer query outside a subquery's condition",
    'Compute it in a subquery in FROM first.',
  ],
  misplacedOuterColumn: [
    'a column of the outer query where a subquery aggregates or sorts',
    "Use the column in the subquery's WHERE, or outside the subquery.",
  ],
  distantOuterColumn: ['a column from two or more queries further out', 'Join the tables in the query between.'],
  outerColumnInOuterJoin: [
    'a column of the outer query on this side of this join',
    'Move the condition to ON or WHERE.',
  ],
  misplacedSubquery: ['this kind of subquery here', 'Compute it in the select list of a subquery in FROM.'],
  distinctStar: ['COUNT(DISTINCT *)', 'List the columns, as in COUNT(DISTINCT (a, b)).'],
  starByPosition: ['* together with a position in GROUP BY', 'List the columns.'],
  qualifiedResultKey: ['a table name in the ORDER BY of a set operation', 'Write the column alone.'],
  hiddenDistinctKey: [
    'ORDER BY on anything but the output columns of SELECT DISTINCT',
    'Give the expression an alias, and order by that.',
  ],
  repeatedColumn: ['a name that two columns share', 'Give one of them another alias.'],
  repeatedColumnAlias: ['the same name twice in a column list', 'Rename one of them.'],
  repeatedTableName: ['the same table name twice in FROM', 'Give one of them an alias.'],
  repeatedCommonTable: ['the same name twice in WITH', 'Rename one of them.'],
  semiJoin: ['SEMI or ANTI JOIN', 'Write WHERE EXISTS (…) or WHERE NOT EXISTS (…).'],
  joinWithoutCondition: ['a join without ON or USING', 'Write CROSS JOIN, or add ON TRUE.'],
  crossJoinCondition: ['a condition on CROSS JOIN', 'Write JOIN.'],
  joinAlias: ['an alias for a join', 'Write (SELECT … FROM a JOIN b …) AS name.'],
  bareJoinColumn: [
    'this column of USING or NATURAL JOIN without its table',
    'Put the name of its table before it, as in t.id.',
  ],
  unbracketedValues: ['VALUES in FROM without brackets', 'Write FROM (VALUES …) AS t(a, b).'],
  valuesAlias: ['an alias right after VALUES', 'Write SELECT * FROM (VALUES …) AS t(a, b).'],
  computedValues: ['a column, a subquery or a random value in VALUES', 'Write SELECT … UNION ALL SELECT ….'],
  range: ['range(…)', "Use VALUES, or a table with 'connector' = 'datagen'."],
  fetch: ['FETCH', 'Write LIMIT n.'],
  offsetRows: ['ROWS after OFFSET', 'Write OFFSET n.'],
  offsetBeforeLimit: ['OFFSET before LIMIT', 'Write LIMIT n OFFSET m.'],
  endlessSort: ['ORDER BY with OFFSET but no limit', 'Add a LIMIT.'],
  computedBound: ['an expression in LIMIT or OFFSET', 'Write the number.'],
  bigintBound: ['a LIMIT or OFFSET that is not an INT', 'Write a number up to 2147483647.'],
};

export const engineAccepts = (form: QueryForm, { dialect }: Rules): boolean => !dialect.queries.refusedForms.has(form);

/** Under `--strict`, refuses a form that the dialect's engine refuses. */
export function checkQueryForm(form: QueryForm, span: Span, rules: Rules, hint = FORMS[form][1]): void {
  if (!rules.strict || engineAccepts(form, rules)) return;
  throw strictError(FORMS[form][0], hint, rules, span);
}
