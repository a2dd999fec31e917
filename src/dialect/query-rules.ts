import { BIGINT, type SqlType, TINYINT } from '../types/sql-type.js';
import { FLINK_RESERVED_WORDS, FLINK_VARIABLES } from './reserved-words.js';

/** Ways of writing a query that setsql accepts and one engine does not. `--strict` refuses them for that engine. */
export type QueryForm =
  | 'minus'
  | 'operandBeforeExists'
  | 'quantifiedComparison'
  | 'nullCondition'
  | 'adjacentStrings'
  | 'queryLikeList'
  | 'otherLetterCase'
  | 'clauseWithoutFrom'
  | 'starExcept'
  | 'lateralAlias'
  | 'aliasInGroupBy'
  | 'aliasInHaving'
  | 'groupByAll'
  | 'orderByAll'
  | 'emptyGrouping'
  | 'bracketedGrouping'
  | 'groupingSuffix'
  | 'groupingWithoutSets'
  | 'groupingOfSeveral'
  | 'emptyGroupingId'
  | 'partialGroupingId'
  | 'outerAggregateInWhere'
  | 'outerAggregateInSelect'
  | 'misplacedOuterColumn'
  | 'distantOuterColumn'
  | 'outerColumnInOuterJoin'
  | 'misplacedSubquery'
  | 'distinctStar'
  | 'starByPosition'
  | 'qualifiedResultKey'
  | 'hiddenDistinctKey'
  | 'repeatedColumn'
  | 'repeatedColumnAlias'
  | 'repeatedTableName'
  | 'repeatedCommonTable'
  | 'semiJoin'
  | 'joinWithoutCondition'
  | 'crossJoinCondition'
  | 'joinAlias'
  | 'bareJoinColumn'
  | 'unbracketedValues'
  | 'valuesAlias'
  | 'computedValues'
  | 'range'
  | 'fetch'
  | 'offsetRows'
  | 'offsetBeforeLimit'
  | 'endlessSort'
  | 'computedBound'
  | 'bigintBound';

/** Where the engines read the same query differently, above the level of expressions. */
export interface QueryRules {
  readonly caseSensitive: boolean;
  /** The catalog and the database that hold every table. */
  readonly namespace: readonly string[];
  /** In capitals. The engine takes these as names only in backticks. */
  readonly reservedWords: ReadonlySet<string>;
  /** Finds a character that the engine takes in a name only in backticks, if there are any. */
  readonly needsQuotes?: RegExp;
  /** The reserved words that may still stand alone in an expression, and then name a column. */
  readonly variableWords: ReadonlySet<string>;
  /** What a column with no alias is called: `EXPR$1` after its position, or `(a + 1)` after its expression. */
  readonly unnamedColumns: 'position' | 'expression';
  /** Whether a second `x` in a result becomes `x0`. */
  readonly numbersRepeatedNames: boolean;
  /** Whether `SELECT X` over a column `x` is called `X`. */
  readonly namesColumnsAsTyped: boolean;
  /** Whether `GROUP BY 1` means the first column, and not a constant. */
  readonly groupsByPosition: boolean;
  /** The type of `GROUPING(key)`. */
  readonly groupingType: SqlType;
  /** Whether a USING column has the common type of both sides in every join, and not only in a full one. */
  readonly widensJoinColumns: boolean;
  /** Whether every reader of a table of WITH sees the same random values. */
  readonly computesCommonTablesOnce: boolean;
  /** Whether DROP TABLE also drops a view. */
  readonly dropTableDropsViews: boolean;
  /** Whether only DROP TEMPORARY drops a temporary object. */
  readonly dropNeedsTemporary: boolean;
  readonly refusedForms: ReadonlySet<QueryForm>;
}

export const FLINK_QUERY_RULES: QueryRules = {
  caseSensitive: true,
  namespace: ['default_catalog', 'default_database'],
  reservedWords: FLINK_RESERVED_WORDS,
  variableWords: FLINK_VARIABLES,
  unnamedColumns: 'position',
  numbersRepeatedNames: true,
  namesColumnsAsTyped: false,
  groupsByPosition: false,
  groupingType: BIGINT,
  widensJoinColumns: true,
  computesCommonTablesOnce: false,
  dropTableDropsViews: false,
  dropNeedsTemporary: true,
  refusedForms: new Set([
    'minus',
    'operandBeforeExists',
    'adjacentStrings',
    'distinctStar',
    'qualifiedResultKey',
    'otherLetterCase',
    'clauseWithoutFrom',
    'starExcept',
    'lateralAlias',
    'aliasInGroupBy',
    'aliasInHaving',
    'groupByAll',
    'groupingSuffix',
    'emptyGroupingId',
    'orderByAll',
    'outerAggregateInWhere',
    'repeatedColumn',
    'repeatedColumnAlias',
    'repeatedTableName',
    'semiJoin',
    'joinWithoutCondition',
    'crossJoinCondition',
    'joinAlias',
    'bareJoinColumn',
    'unbracketedValues',
    'valuesAlias',
    'range',
    'offsetBeforeLimit',
    'endlessSort',
    'computedBound',
  ]),
};

export const SPARK_QUERY_RULES: QueryRules = {
  caseSensitive: false,
  namespace: ['spark_catalog', 'default'],
  reservedWords: new Set(),
  needsQuotes: /\W/u,
  variableWords: new Set(),
  unnamedColumns: 'expression',
  numbersRepeatedNames: false,
  namesColumnsAsTyped: true,
  groupsByPosition: true,
  groupingType: TINYINT,
  widensJoinColumns: false,
  computesCommonTablesOnce: true,
  dropTableDropsViews: true,
  dropNeedsTemporary: false,
  refusedForms: new Set([
    'operandBeforeExists',
    'quantifiedComparison',
    'nullCondition',
    'queryLikeList',
    'emptyGrouping',
    'bracketedGrouping',
    'groupingWithoutSets',
    'groupingOfSeveral',
    'partialGroupingId',
    'outerAggregateInSelect',
    'misplacedOuterColumn',
    'distantOuterColumn',
    'outerColumnInOuterJoin',
    'misplacedSubquery',
    'starByPosition',
    'hiddenDistinctKey',
    'repeatedCommonTable',
    'computedValues',
    'fetch',
    'offsetRows',
    'offsetBeforeLimit',
    'bigintBound',
  ]),
};
