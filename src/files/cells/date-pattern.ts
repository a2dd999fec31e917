import { SqlError } from '../../errors/sql-error.js';

export type DateField = 'year' | 'shortYear' | 'month' | 'day' | 'hour' | 'minute' | 'second';

export type DateStep =
  | { readonly kind: 'digits'; readonly field: DateField; readonly fewest: number; readonly most: number }
  | { readonly kind: 'literal'; readonly byte: number }
  | { readonly kind: 'monthName' | 'fraction' | 'halfDay' | 'zone' };

export const ISO_DATE = 'yyyy-MM-dd';

const STRFTIME: Readonly<Record<string, string>> = {
  Y: 'yyyy',
  y: 'yy',
  m: 'MM',
  b: 'MMM',
  B: 'MMM',
  d: 'dd',
  H: 'HH',
  I: 'hh',
  M: 'mm',
  S: 'ss',
  f: 'S',
  p: 'a',
  z: 'X',
};

const FIELDS: Readonly<Record<string, DateField>> = {
  y: 'year',
  Y: 'year',
  u: 'year',
  M: 'month',
  d: 'day',
  D: 'day',
  H: 'hour',
  h: 'hour',
  m: 'minute',
  s: 'second',
};

const WORDS: Readonly<Record<string, DateStep>> = {
  S: { kind: 'fraction' },
  a: { kind: 'halfDay' },
  X: { kind: 'zone' },
  x: { kind: 'zone' },
  Z: { kind: 'zone' },
};

/** Takes Java's letters, as in `dd/MM/yyyy`, and C's, as in `%d/%m/%Y`. */
export function compileDatePattern(pattern: string): DateStep[] {
  const letters = pattern.replace(/%-?(.)/g, (code, letter: string) => STRFTIME[letter] ?? code);
  const tokens = letters.match(/'[^']*'|([A-Za-z])\1*|./gsu) ?? [];
  const isNumeric = (token = ''): boolean => token[0] in FIELDS && !token.startsWith('MMM');
  const steps = tokens.flatMap((token, i): DateStep[] => {
    if (token.startsWith('MMM')) return [{ kind: 'monthName' }];
    // With no separator beside it, only its width tells where a field ends.
    if (isNumeric(token)) return [digitsStep(token, isNumeric(tokens[i - 1]) || isNumeric(tokens[i + 1]))];
    if (token[0] in WORDS) return [WORDS[token[0]]];
    if (/^[A-SU-Za-z%[\]]/.test(token)) throw badPattern(pattern, `'${token}' has no meaning in it`);
    return [...Buffer.from(token.replace(/^'(.+)'$/s, '$1'))].map((byte) => ({ kind: 'literal', byte }));
  });
  const parts = new Set(steps.map((step) => (step.kind === 'digits' ? step.field : step.kind)));
  const hasDate =
    (parts.has('year') || parts.has('shortYear')) && (parts.has('month') || parts.has('monthName')) && parts.has('day');
  if (!hasDate) throw badPattern(pattern, 'it needs a year, a month and a day');
  return steps;
}

function digitsStep(token: string, isPacked: boolean): DateStep {
  const field = FIELDS[token[0]];
  if (field !== 'year') return { kind: 'digits', field, fewest: isPacked ? 2 : 1, most: 2 };
  return token.length === 2
    ? { kind: 'digits', field: 'shortYear', fewest: 2, most: 2 }
    : { kind: 'digits', field, fewest: 4, most: 4 };
}

function badPattern(pattern: string, reason: string): SqlError {
  return new SqlError('invalid', `Cannot use the date pattern '${pattern}': ${reason}`, {
    hint: "Write it like 'dd/MM/yyyy HH:mm:ss', with MM for the month and mm for the minute.",
  });
}
