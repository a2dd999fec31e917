import { BOOLEAN, INT, STRING } from '../../types/sql-type.js';
import { advance, characterCount } from '../../types/text.js';
import type { Value } from '../../types/value.js';
import type { Behaviour, Definition } from '../definition.js';
import { fail, orNull } from '../failures.js';
import { lastUsed } from '../patterns/last-used.js';
import { compileRegex, type Regex, replaceMatches } from '../patterns/regex.js';

type Search = (regex: Regex, text: string, ...rest: never[]) => Value;

/** Spark fails on a malformed pattern. */
const strictly = (search: Search): Partial<Behaviour> => ({
  prepare: () => {
    const compile = lastUsed(compileRegex);
    return (text: string, pattern: string, ...rest: never[]) => search(compile(pattern), text, ...rest);
  },
});

/** Flink answers `otherwise` for one. */
const quietly = (search: Search, otherwise: Value = null): Partial<Behaviour> => ({
  givesNull: otherwise === null,
  prepare: () => {
    const compile = lastUsed(orNull(compileRegex));
    return (text: string, pattern: string, ...rest: never[]) => {
      const regex = compile(pattern);
      return regex ? search(regex, text, ...rest) : otherwise;
    };
  },
});

const SEARCHES = { params: { text: 'text', pattern: 'text' }, canFail: true } as const;

const finds: Search = (regex, text) => regex.matcher(text).find();

function firstMatch(regex: Regex, text: string, group = 0): string | null {
  const matcher = regex.matcher(text);
  return group >= 0 && group <= regex.groupCount() && matcher.find() ? matcher.group(group) : null;
}

function sparkExtract(regex: Regex, text: string, group = 1): string {
  const lacksGroup = group < 0 || group > regex.groupCount();
  if (lacksGroup && finds(regex, text)) fail(`The pattern has no group ${group}`, 'Group 0 is the whole match');
  return firstMatch(regex, text, group) ?? '';
}

function countMatches(regex: Regex, text: string): number {
  const matcher = regex.matcher(text);
  let count = 0;
  while (matcher.find()) count++;
  return count;
}

function matchPosition(regex: Regex, text: string): number {
  const matcher = regex.matcher(text);
  return matcher.find() ? characterCount(text.slice(0, matcher.start())) + 1 : 0;
}

function sparkReplace(regex: Regex, text: string, replacement: string, from = 1): string {
  if (from < 1) fail('The positions of REGEXP_REPLACE count from 1');
  const start = advance(text, from - 1);
  return start > 0 && start >= text.length
    ? text
    : text.slice(0, start) + replaceMatches(regex, text.slice(start), replacement);
}

export const REGEXP: readonly Definition[] = [
  {
    name: 'REGEXP',
    aliases: { spark: ['RLIKE', 'REGEXP_LIKE'] },
    help: 'Whether the pattern matches anywhere in the text',
    ...SEARCHES,
    returns: BOOLEAN,
    flink: quietly(finds, false),
    spark: strictly(finds),
  },
  {
    name: 'REGEXP_REPLACE',
    help: 'The text with every match replaced. Only Spark reads $1 as a group',
    params: { ...SEARCHES.params, replacement: 'text' },
    canFail: true,
    returns: STRING,
    flink: quietly((regex, text, replacement: string) =>
      replaceMatches(regex, text, replacement.replace(/[\\$]/g, '\\$&')),
    ),
    spark: { params: { ...SEARCHES.params, replacement: 'text', 'from?': 'int' }, ...strictly(sparkReplace) },
  },
  {
    name: 'REGEXP_EXTRACT',
    help: "A group of the first match. The default is 0 in Flink and 1 in Spark; with no match, NULL and ''",
    params: { ...SEARCHES.params, 'group?': 'int' },
    canFail: true,
    returns: STRING,
    flink: quietly(firstMatch),
    spark: strictly(sparkExtract),
  },
  {
    name: 'REGEXP_SUBSTR',
    help: 'The first match, or NULL',
    ...SEARCHES,
    returns: STRING,
    givesNull: true,
    flink: quietly(firstMatch),
    spark: strictly((regex, text) => firstMatch(regex, text) || null),
  },
  {
    name: 'REGEXP_COUNT',
    help: 'The number of matches',
    ...SEARCHES,
    returns: INT,
    flink: quietly(countMatches),
    spark: strictly(countMatches),
  },
  {
    name: 'REGEXP_INSTR',
    help: 'Where the first match starts, counted from 1; 0 if nowhere',
    ...SEARCHES,
    returns: INT,
    flink: quietly(matchPosition),
    spark: strictly(matchPosition),
  },
];
