import { BOOLEAN } from '../../types/sql-type.js';
import { advance, characterCount, excerpt } from '../../types/text.js';
import { fail } from '../failures.js';
import { piecesKernel } from '../kernels/text.js';
import type { Operation } from '../operation.js';
import type { Routine } from '../routine.js';
import { lastUsed } from './last-used.js';
import { compileRegex } from './regex.js';

/** What stands between two `%`: pieces of plain text, with one `_` between each and the next. */
type Segment = readonly string[];

/** Past this length the kernel's plain search could be slower than the runtime's own. */
const LONGEST_KERNEL_PATTERN = 256;

function parseLike(pattern: string, escapeMark: string): Segment[] {
  const segments = [['']];
  let escaped = false;
  for (const character of pattern) {
    const pieces = segments[segments.length - 1];
    if (escaped && character !== '%' && character !== '_' && character !== escapeMark) break;
    if (!escaped && character === escapeMark) escaped = true;
    else if (!escaped && character === '%') segments.push(['']);
    else if (!escaped && character === '_') pieces.push('');
    else [pieces[pieces.length - 1], escaped] = [pieces[pieces.length - 1] + character, false];
  }
  if (escaped) fail(`In the pattern ${excerpt(pattern)}, ${escapeMark} must be followed by %, _ or itself`);
  return segments;
}

/** Where the segment ends if it stands at `start`; otherwise -1. */
function endOf(segment: Segment, text: string, start: number): number {
  let at = start;
  for (let i = 0; i < segment.length; i++) {
    if (i > 0 && at >= text.length) return -1;
    if (i > 0) at = advance(text, 1, at);
    if (!text.startsWith(segment[i], at)) return -1;
    at += segment[i].length;
  }
  return at;
}

function earliestEndOf(segment: Segment, text: string, from: number): number {
  for (let at = text.indexOf(segment[0], from); at >= 0; at = text.indexOf(segment[0], advance(text, 1, at))) {
    const end = endOf(segment, text, at);
    if (end >= 0 || at === text.length) return end;
  }
  return -1;
}

/** The earliest place for each segment leaves the most room for the rest, so nothing is ever tried again. */
export function likeMatcher(pattern: string, escapeMark = ''): (text: string) => boolean {
  const [first, ...middle] = parseLike(pattern, escapeMark);
  const last = middle.pop();
  const lastLength = characterCount(last?.join('_') ?? '');
  return (text) => {
    let at = endOf(first, text, 0);
    if (!last) return at === text.length;
    for (let i = 0; i < middle.length && at >= 0; i++) at = earliestEndOf(middle[i], text, at);
    if (at < 0) return false;
    const rest = text.slice(at);
    return endOf(last, rest, advance(rest, characterCount(rest) - lastLength)) === rest.length;
  };
}

interface PatternTest {
  readonly operator: 'LIKE' | 'ILIKE' | 'SIMILAR TO';
  /** One character, or empty for none. */
  readonly escapeMark: string;
  /** Set when every row has this pattern. */
  readonly pattern?: string;
}

/** Takes the text and the pattern. A constant pattern is checked at once. */
export function likeOperation({ operator, escapeMark, pattern }: PatternTest): Operation {
  const fold = (text: string): string => (operator === 'ILIKE' ? text.toLowerCase() : text);
  const matcherFor = lastUsed((source: string) =>
    operator === 'SIMILAR TO' ? similarMatcher(source, escapeMark) : likeMatcher(fold(source), escapeMark),
  );
  if (pattern !== undefined) matcherFor(pattern);
  const routine: Routine = {
    name: escapeMark === '' || escapeMark === '\\' ? operator : `${operator} (ESCAPE ${escapeMark})`,
    notation: 'infix',
    canFail: pattern === undefined && (escapeMark !== '' || operator === 'SIMILAR TO'),
    apply: ([text, source]) => matcherFor(source as string)(fold(text as string)),
    kernel: operator === 'LIKE' && pattern !== undefined ? kernelFor(pattern, escapeMark) : undefined,
  };
  return { routine, type: BOOLEAN };
}

function kernelFor(pattern: string, escapeMark: string): Routine['kernel'] {
  const segments = parseLike(pattern, escapeMark);
  const suits = pattern.length <= LONGEST_KERNEL_PATTERN && segments.every((segment) => segment.length === 1);
  return suits ? piecesKernel(segments.flat()) : undefined;
}

/** SIMILAR TO is a regular expression over the whole text, with LIKE's two wildcards. */
function similarMatcher(pattern: string, escapeMark: string): (text: string) => boolean {
  let source = '';
  let escaped = false;
  let depth = 0;
  for (const character of pattern.replace(/\[:[A-Z]+:\]/g, (name) => name.toLowerCase().replace('white', ''))) {
    if (escaped || (character !== escapeMark && '\\$'.includes(character))) {
      source += `\\x{${(character.codePointAt(0) as number).toString(16)}}`;
    } else if (character !== escapeMark) {
      depth += Number(character === '[') - Number(character === ']');
      source += (depth <= 0 && { '%': '(?s:.*)', _: '(?s:.)' }[character]) || character;
    }
    escaped = !escaped && character === escapeMark;
  }
  const regex = compileRegex(source);
  return (text) => regex.matcher(text).matches();
}
