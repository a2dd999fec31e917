import { createRequire } from 'node:module';
import type { RE2JS } from 're2js';
import { checkLimit } from '../../errors/limits.js';
import { SqlError } from '../../errors/sql-error.js';
import { excerpt } from '../../types/text.js';
import { fail } from '../failures.js';

export type Regex = RE2JS;

/** Java has these, but no linear-time matcher can: back-references, look-ahead and possessive repeats. */
const NEEDS_BACKTRACKING = /\\[1-9k]|\(\?(?:<?[=!]|>)|[*+?}]\+/;

/** RE2 takes time in proportion to the text, whatever the pattern. */
export function compileRegex(pattern: string): Regex {
  checkLimit('patternLength', pattern.length);
  const library: typeof import('re2js') = createRequire(import.meta.url)('re2js');
  try {
    return library.RE2JS.compile(pattern, library.RE2JS.LOOKBEHINDS);
  } catch (error) {
    if (!(error instanceof library.RE2JSException)) throw error;
    const reason = error.message.replace(/^error parsing regexp: |: `.*$/gs, '');
    if (NEEDS_BACKTRACKING.test(pattern) || /repeat count|too large|too deep/.test(reason)) {
      const hint = 'Matching takes linear time: no back-references, look-ahead, possessive repeats or counts over 1000';
      throw new SqlError('unsupported', `setsql does not support the regular expression ${excerpt(pattern)}`, { hint });
    }
    return fail(`${excerpt(pattern)} is not a regular expression: ${reason}`);
  }
}

/** Java's replacement text, in which `$1` or `${name}` is a group and a backslash makes the next character plain. */
export function replaceMatches(regex: Regex, text: string, replacement: string): string {
  const parts = replacement.match(/\\.?|\$(?:\d+|\{\w+\})?|[^\\$]+/gs) ?? [];
  const matcher = regex.matcher(text);
  const groupText = (part: string): string => {
    const named = regex.namedGroups()[part.slice(2, -1)];
    if (part[1] === '{' && typeof named === 'number') return matcher.group(named) ?? '';
    let end = 2;
    while (end < part.length && Number(part.slice(1, end + 1)) <= regex.groupCount()) end++;
    const group = Number.parseInt(part.slice(1, end), 10);
    if (!(group <= regex.groupCount()))
      fail(`The replacement ${excerpt(replacement)} names a group that the pattern lacks`);
    return (matcher.group(group) ?? '') + part.slice(end);
  };
  let result = '';
  let copied = 0;
  while (matcher.find()) {
    result += text.slice(copied, matcher.start());
    for (const part of parts) {
      result += part[0] === '$' ? groupText(part) : part[0] === '\\' ? part.slice(1) : part;
      checkLimit('builtStringBytes', result.length);
    }
    copied = matcher.end();
  }
  return result + text.slice(copied);
}
