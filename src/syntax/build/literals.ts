import type { Span } from '../../errors/sql-error.js';
import type * as ast from '../ast.js';
import { type ParseInput, REJECT, type Reject } from '../grammar-rule.js';
import type { Token } from '../lexer.js';
import { unquoteString } from '../quote.js';
import { type Chain, toArray } from './lists.js';

export function text(token: Token, input: ParseInput): string {
  return unquoteString(token.text, input.options);
}

export function number(text: string, span: Span): ast.NumberLiteral {
  if (text[text.length - 1] <= '9') return { kind: 'number', span, text };
  const suffix = /bd$/i.test(text) ? 'BD' : text.slice(-1).toUpperCase();
  return { kind: 'number', span, text: text.slice(0, -suffix.length), suffix };
}

export function string(value: string, span: Span): ast.StringLiteral {
  return { kind: 'string', span, value };
}

export function adjacentStrings([pieces]: [Chain<string>], span: Span, input: ParseInput): ast.StringLiteral | Reject {
  if (input.peek(0) === 'string') return REJECT;
  const texts = toArray(pieces);
  const joined = string(texts.join(''), span);
  const onOneLine = texts.length > 1 && !input.text.slice(span.start, span.end).includes('\n');
  return onOneLine ? { ...joined, joinedOnOneLine: true } : joined;
}

export function typed(prefix: string, value: string, span: Span): ast.TypedLiteral {
  return { kind: 'typedLiteral', span, prefix, value };
}

export function boolean(word: string, span: Span): ast.BooleanLiteral {
  return { kind: 'boolean', span, value: word === 'TRUE' };
}

export function nullValue(span: Span): ast.NullLiteral {
  return { kind: 'null', span };
}

export function parameter(input: ParseInput, span: Span): ast.Parameter {
  return { kind: 'parameter', span, index: input.parameterCount - 1 };
}

export function interval(parts: ast.IntervalPart[], span: Span): ast.IntervalLiteral {
  return { kind: 'interval', span, parts };
}

export function intervalPart(
  sign: Token | undefined,
  amount: Token,
  unit: Token,
  sizes: Token[] | undefined,
  toUnit: Token | undefined,
  input: ParseInput,
): ast.IntervalPart {
  const quoted = amount.kind === 'string';
  const value = quoted ? text(amount, input) : amount.text;
  return {
    value: sign?.type === '-' ? negate(value) : value,
    quoted,
    unit: unit.type,
    precision: sizes && Number(sizes[0].text),
    toUnit: toUnit?.type,
  };
}

function negate(value: string): string {
  return value.startsWith('-') ? value.slice(1) : `-${value.replace(/^\+/, '')}`;
}
