import { type Span, SqlError } from '../errors/sql-error.js';
import { didYouMean } from '../errors/suggest.js';
import { type Expected, expectedAfter } from './expected.js';
import type { Token } from './lexer.js';
import type { LexerOptions } from './lexer-options.js';
import { type Place, placeOf } from './place.js';
import { quoteName } from './quote.js';
import { RESERVED_WORDS } from './terminals.js';
import { missingFeature } from './unsupported.js';

const MOST_PHRASES = 6;
const LONGEST_SHOWN = 40;

/** Common slips, as patterns over `Place.types`. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/, • (FROM|WHERE|UNION|INTERSECT|EXCEPT|HAVING|\)|$)/, 'Remove the comma before it.'],
  [
    /(ORDER BY|LIMIT) .*• (UNION|INTERSECT|EXCEPT|MINUS)\b/,
    'Put an operand that has its own ORDER BY or LIMIT in brackets.',
  ],
  [/(UNION|INTERSECT|EXCEPT|MINUS|ALL|DISTINCT) • WITH\b/, 'Put an operand that starts with WITH in brackets.'],
  [/LIMIT number • ,/, 'Write LIMIT count OFFSET skipped.'],
  [/SELECT TOP • number/, 'Write LIMIT at the end of the query.'],
  [/IN \( • \)/, 'An IN list needs at least one value.'],
  [/(IN|EXISTS|FROM|JOIN|,|[<=>]) • SELECT\b/, 'A subquery needs brackets of its own.'],
  [/ • (SELECT|CREATE|INSERT|DROP)\b/, 'Is a semicolon or a set operator missing before it?'],
  [/AS • string/, 'A name with spaces or signs goes in backticks, as in `my name`.'],
];

/** Words the error for a statement that has no reading. `stuckAt` is absent when the text ended too early. */
export function syntaxError(text: string, options: LexerOptions, stuckAt: Token | undefined): SqlError {
  const place = placeOf(text, options, stuckAt);
  const span = stuckAt ? spanOf(stuckAt) : { start: place.previous?.end ?? 0, end: place.previous?.end ?? 0 };
  if (stuckAt?.kind === 'unclosed' || stuckAt?.kind === 'invalid') return badToken(stuckAt);

  const missing = missingFeature(place.types);
  if (missing) return new SqlError('unsupported', missing.message, { span, hint: missing.hint });

  const expected = expectedAfter(text.slice(0, span.start), options);
  const slip = SLIPS.find(([pattern]) => pattern.test(place.types))?.[1];
  const misspelt = misspeltKeyword(text, options, place, stuckAt, expected);
  if (misspelt) return misspelt;

  const unclosed = !stuckAt && place.openBracket;
  const wanted = describe(expected, place);
  const problem = stuckAt ? `Unexpected ${show(stuckAt)}` : 'The statement ends too early';
  return new SqlError('syntax', wanted ? `${problem}: expected ${wanted}` : problem, {
    span,
    notes: unclosed ? [{ message: 'This bracket is never closed', span: spanOf(unclosed) }] : [],
    hint: slip ?? reservedWordHint(stuckAt, expected),
  });
}

function badToken(token: Token): SqlError {
  const { text, start } = token;
  if (token.kind === 'unclosed') {
    const what = text.startsWith('/*') ? 'comment' : text.startsWith('`') ? 'quoted name' : 'string';
    return new SqlError('syntax', `This ${what} is never closed`, { span: { start, end: start + 1 } });
  }
  const span = spanOf(token);
  if (text.endsWith('"')) {
    const hint = "Text goes in single quotes, as in 'text', and a name in backticks, as in `name`.";
    return new SqlError('syntax', 'Flink has no double quotes', { span, hint });
  }
  const code = `U+${text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  const hint = /[‘’“”]/.test(text) ? "Use the straight quote '." : undefined;
  return new SqlError('syntax', `Unexpected character ${/\p{C}/u.test(text) ? code : `'${text}'`}`, { span, hint });
}

/** A misspelt keyword is often read as an alias, so that the parser stops only at the token after it. */
function misspeltKeyword(
  text: string,
  options: LexerOptions,
  { previous }: Place,
  stuckAt: Token | undefined,
  expected: Expected,
): SqlError | undefined {
  for (const token of [stuckAt, previous]) {
    if (token?.kind !== 'word' || token.text.length < 4 || RESERVED_WORDS.has(token.type)) continue;
    const before = text.slice(0, token.start);
    const { words } = token === stuckAt ? expected : expectedAfter(before, options);
    const rest = text.slice(token.end, stuckAt?.end);
    const near = words.filter((word) => word !== token.type && word.length > 2 && didYouMean(token.text, [word]));
    const fitting = near.filter((word) => expectedAfter(before + word + rest, options).words.length > 0);
    const hint = stuckAt && didYouMean(token.text, fitting);
    if (hint) return new SqlError('syntax', `Unexpected ${show(token)}`, { span: spanOf(token), hint });
  }
  return undefined;
}

function describe({ phrases }: Expected, { openBracket }: Place): string | undefined {
  if (phrases.length <= MOST_PHRASES) return phrases.join(', ').replace(/, (?!.*, )/, ' or ') || undefined;
  if (!openBracket || !phrases.includes("')'")) return undefined;
  return phrases.includes("','") ? "',' or ')'" : "')'";
}

function reservedWordHint(token: Token | undefined, { names, phrases }: Expected): string | undefined {
  const nameFits = names.length > 0 || phrases.includes('a name');
  if (!token || !nameFits || !RESERVED_WORDS.has(token.type)) return undefined;
  return `${token.type} is a reserved word. As a name, write ${quoteName(token.text)}.`;
}

function show({ kind, text }: Token): string {
  const shown = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  return kind === 'string' || kind === 'quotedName' || kind === 'bytes' ? shown : `'${shown}'`;
}

function spanOf({ start, end }: Token): Span {
  return { start, end };
}
