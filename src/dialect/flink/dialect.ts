import { timestamp } from '../../types/sql-type.js';
import type { Dialect } from '../dialect.js';
import { FLINK_QUERY_RULES } from '../query-rules.js';
import { flinkTextParser } from './text-parsers.js';
import { flinkTypeName } from './type-names.js';
import { FLINK_TYPE_RULES } from './type-rules.js';

export const FLINK: Dialect = {
  name: 'flink',
  title: 'Flink',
  lexer: { backslashEscapes: false, doubleQuotedStrings: false, nestedComments: false },
  style: { booleans: 'upper', fractions: 'padded', binary: 'literal', intervals: 'signed' },
  queries: FLINK_QUERY_RULES,
  types: FLINK_TYPE_RULES,
  typeName: flinkTypeName,
  declaredTypeName: flinkTypeName,
  textParser: flinkTextParser,
  timestamp: timestamp(6),
  overflow: 'wrap',
  floatDivisionByZero: 'infinity',
  longAssignment: 'keep',
  nanComparison: 'ieee',
  countsLeadingZero: true,
  narrowsIntegerLiterals: false,
  refusals: {
    '!=': 'Write <>',
    '==': 'Write =',
    '<=>': 'Write IS NOT DISTINCT FROM',
    '!': 'Write NOT',
    '::': 'Write CAST(value AS type)',
    '~': 'Write -value - 1',
    '&': 'It has no bitwise operators',
    '|': 'It has no bitwise operators',
    '^': 'It has no bitwise operators',
    DIV: 'Write /, which drops the remainder of two integers',
    ILIKE: 'Write LOWER(text) LIKE LOWER(pattern)',
    RLIKE: 'Write REGEXP(text, pattern)',
    REGEXP: 'Write REGEXP(text, pattern)',
    'a NULL with no type': 'Write CAST(NULL AS INT), or whichever type is meant',
    'a number with a suffix': 'Write CAST(number AS type)',
    'a number of this many digits': "Write CAST('digits' AS DECIMAL(p, s))",
    'this form of interval': "Write a quoted number and one unit, as in INTERVAL '3' DAY",
    TIMESTAMP_NTZ: "Write TIMESTAMP '…'",
    TIMESTAMP_LTZ: "Write CAST('…' AS TIMESTAMP_LTZ)",
  },
};
