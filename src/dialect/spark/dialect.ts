import { zonedTimestamp } from '../../types/sql-type.js';
import type { Dialect } from '../dialect.js';
import { SPARK_QUERY_RULES } from '../query-rules.js';
import { sparkTextParser } from './text-parsers.js';
import { sparkDeclaredTypeName, sparkTypeName } from './type-names.js';
import { SPARK_TYPE_RULES } from './type-rules.js';

/** Spark 4 with ANSI mode on. */
export const SPARK: Dialect = {
  name: 'spark',
  title: 'Spark',
  lexer: {
    backslashEscapes: true,
    doubleQuotedStrings: true,
    nestedComments: true,
    namesStartWithDigits: true,
    bracketedQueryIsListItem: true,
  },
  style: { booleans: 'lower', fractions: 'trimmed', binary: 'text', intervals: 'literal' },
  queries: SPARK_QUERY_RULES,
  types: SPARK_TYPE_RULES,
  typeName: sparkTypeName,
  declaredTypeName: sparkDeclaredTypeName,
  textParser: sparkTextParser,
  timestamp: zonedTimestamp(6),
  overflow: 'fail',
  floatDivisionByZero: 'fail',
  longAssignment: 'fail',
  nanComparison: 'greatest',
  nullsInRows: 'least',
  padsComparedChars: true,
  likeEscape: '\\',
  datePlusHours: 'timestamp',
  literals: 'byValue',
  bareWords: ['CURRENT_DATE', 'CURRENT_TIME', 'CURRENT_TIMESTAMP', 'LOCALTIME'],
  narrowsIntegerLiterals: true,
  refusals: {
    'SIMILAR TO': 'Write RLIKE and a regular expression',
    'BETWEEN SYMMETRIC': 'Write BETWEEN LEAST(a, b) AND GREATEST(a, b)',
    'the type TIME': 'Write TIMESTAMP_NTZ or STRING',
    'the unit QUARTER': "Write INTERVAL '3' MONTH",
    'the field MILLENNIUM': 'Write CEIL(YEAR(value) / 1000)',
    'the field CENTURY': 'Write CEIL(YEAR(value) / 100)',
    'the field DECADE': 'Write YEAR(value) DIV 10',
    'the field ISOYEAR': 'Write YEAROFWEEK',
    'the field ISODOW': 'Write DOW_ISO',
    'the field MILLISECOND': 'Write PMOD(UNIX_MILLIS(value), 1000)',
    'the field MICROSECOND': 'Write PMOD(UNIX_MICROS(value), 1000000)',
    'the field NANOSECOND': 'Its timestamps count microseconds',
    'the field EPOCH': 'Write UNIX_SECONDS(value)',
    'several values after WHEN': 'Write CASE WHEN x IN (a, b) THEN …',
    'POSITION with FROM': 'Write LOCATE(part, text, from)',
    'an empty ESCAPE': 'Give it a character that the pattern does not hold',
    'an interval with a precision': 'Leave the precision out',
    'CHAR or VARCHAR with no length': 'Give it a length, as in CHAR(1), or write STRING',
  },
};
