import { timestamp } from '../../types/sql-type.js';
import type { Dialect } from '../dialect.js';
import { FLINK_QUERY_RULES } from '../query-rules.js';
import { flinkTextParser } from './text-parsers.js';
import { flinkTypeName } from './type-names.js';
import { FLINK_TYPE_RULES } from './type-rules.js';

export const FLINK: Dialect = {
  name: 'flink',
  title: 'Flink',
  lexer: {
    backslashEscapes: false,
    doubleQuotedStrings: false,
    nestedComments: false,
    predicatesBeforeComparisons: true,
  },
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
  nullsInRows: 'unknown',
  padsComparedChars: false,
  likeEscape: '',
  datePlusHours: 'date',
  literals: 'asTyped',
  bareWords: ['CURRENT_DATE', 'CURRENT_TIME', 'CURRENT_TIMESTAMP', 'LOCALTIME', 'LOCALTIMESTAMP', 'PI', 'UNKNOWN'],
  narrowsIntegerLiterals: false,
  refusals: {
    '!=': 'Write <>',
    '==': 'Write =',
    '<=>': 'Write IS NOT DISTINCT FROM',
    '!': 'Write NOT',
    '::': 'Write CAST(value AS type)',
    ILIKE: 'Write LOWER(text) LIKE LOWER(pattern)',
    RLIKE: 'Write REGEXP(text, pattern)',
    REGEXP: 'Write REGEXP(text, pattern)',
    'a NULL with no type': 'Write CAST(NULL AS INT), or whichever type is meant',
    'a number with a suffix': 'Write CAST(number AS type)',
    'a number of this many digits': "Write CAST('digits' AS DECIMAL(p, s))",
    REAL: 'Write FLOAT',
    'POSITION or OVERLAY with commas': 'Write POSITION(part IN text) or OVERLAY(text PLACING insert FROM position)',
    'half a byte': 'Write an even number of digits',
    'an order of rows': 'Compare the fields one by one',
    'the remainder of a FLOAT or DOUBLE': 'Cast the operands to DECIMAL',
    'an interval of several units, or with its unit in the quotes': "Write INTERVAL '1' DAY + INTERVAL '2' HOUR",
    'an interval of this many digits': "Give the unit a precision, as in INTERVAL '100' DAY(3)",
    'a fraction of an interval': 'Multiply a smaller unit by an integer',
    'a DATE plus or minus a number': 'Write TIMESTAMPADD(DAY, days, date)',
    'one date or time minus another': 'Write TIMESTAMPDIFF(unit, start, end)',
    TIMESTAMP_NTZ: "Write TIMESTAMP '…'",
  },
};
