import type { TokenClass } from './grammar-rule.js';
import type { Token, TokenKind } from './lexer.js';

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** The words that the grammar cannot tell from a name. They are names only in backticks, after a dot or after AS. */
export const RESERVED_WORDS = wordSet(`
  ALL AND AS BETWEEN CASE DISTINCT ELSE EXCEPT EXISTS FALSE FROM HAVING IN INTERSECT IS JOIN NOT NULL ON OR
  SELECT TABLE THEN TRUE UNION VALUES WHEN WHERE WITH`);

/** Names anywhere but as an alias without AS, where they would swallow the start of a clause or an operator. */
const CLAUSE_WORDS = wordSet(`
  ANTI BY CLUSTER COLLATE CROSS DISTRIBUTE DIV ESCAPE FETCH FOR FULL GROUP ILIKE INNER INTO LATERAL LEFT LIKE LIMIT
  MATCH_RECOGNIZE MINUS NATURAL OFFSET ORDER OUTER OVER PIVOT QUALIFY REGEXP RIGHT RLIKE SEMI SET SORT TABLESAMPLE
  UNPIVOT USING WINDOW`);

export const TIME_UNITS = wordSet(`
  YEAR YEARS QUARTER QUARTERS MONTH MONTHS WEEK WEEKS DAY DAYS HOUR HOURS MINUTE MINUTES SECOND SECONDS
  MILLISECOND MILLISECONDS MICROSECOND MICROSECONDS NANOSECOND NANOSECONDS`);

export const DATE_TIME_TYPES = wordSet('DATE TIME TIMESTAMP TIMESTAMP_NTZ TIMESTAMP_LTZ');

function isName(token: Token): boolean {
  return token.kind === 'quotedName' || (token.kind === 'word' && !RESERVED_WORDS.has(token.type));
}

function ofKind(kind: TokenKind, label: string): TokenClass {
  return { label, test: (token) => token.kind === kind };
}

/** What `%name` and the like mean in the grammar. One test serves where a rule would need hundreds of alternatives. */
export const terminals = {
  name: { label: 'a name', test: isName },
  bareAlias: { label: 'an alias', test: (token) => isName(token) && !CLAUSE_WORDS.has(token.type) },
  anyName: { label: 'a name', test: (token) => token.kind === 'word' || token.kind === 'quotedName' },
  typeWord: { label: 'a type', test: (token) => token.kind === 'word' && token.type !== 'INTERVAL' && isName(token) },
  timeUnit: { label: 'a time unit', test: (token) => TIME_UNITS.has(token.type) },
  dateTimeType: { label: 'an expression', test: (token) => DATE_TIME_TYPES.has(token.type) },
  rowRun: { label: "','", test: (token) => token.type === 'rowRun' },
  literalRun: { label: "','", test: (token) => token.type === 'literalRun' },
  string: ofKind('string', 'a string'),
  bytes: ofKind('bytes', 'a string'),
  digits: { label: 'a whole number', test: (token) => token.kind === 'number' && /^\d{1,15}$/.test(token.text) },
  number: ofKind('number', 'a number'),
  anything: { label: 'a setting', test: (token) => token.kind !== 'unclosed' && token.type !== ';' },
} satisfies Record<string, TokenClass>;
