// Actions that look ahead and drop a reading, where two would otherwise fit.
import { LIMITS } from '../../errors/limits.js';
import type { Span } from '../../errors/sql-error.js';
import { type ParseInput, REJECT } from '../grammar-rule.js';
import { TIME_UNITS } from '../terminals.js';

type Guard = (parts: unknown[], span: Span, input: ParseInput) => unknown;

const QUERY_STARTS = ['SELECT', 'VALUES', 'TABLE', 'WITH'];
const AFTER_OPERAND = new Set([',', ')', 'AS', 'FROM', 'THEN']);

function unless(applies: (input: ParseInput) => boolean): Guard {
  return (parts, _span, input) => (applies(input) ? REJECT : parts[0]);
}

export function notBefore(...types: string[]): Guard {
  return unless((input) => types.includes(input.peek(0) ?? ''));
}

export const oneTokenOperand = unless((input) => !AFTER_OPERAND.has(input.peek(1) ?? ''));

export const noOneTokenOperand = unless((input) => AFTER_OPERAND.has(input.peek(1) ?? ''));

export const noTimeUnit = unless((input) => TIME_UNITS.has(input.peek(0) ?? ''));

export const noIntervalPart = unless((input) => isIntervalPart(input, 0));

export const noSignedInterval = unless((input) => input.peek(0) === 'INTERVAL' && isIntervalPart(input, 1));

export const noQuantifiedQuery = unless((input) => {
  if (input.peek(0) !== 'ANY' && input.peek(0) !== 'SOME') return false;
  let distance = 1;
  while (input.peek(distance) === '(' && distance <= LIMITS.nesting.value) distance++;
  return distance > 1 && QUERY_STARTS.includes(input.peek(distance) ?? '');
});

function isIntervalPart(input: ParseInput, distance: number): boolean {
  const signed = input.peek(distance) === '-' || input.peek(distance) === '+';
  const amountAt = distance + Number(signed);
  const amount = input.peek(amountAt);
  return (amount === 'number' || amount === 'string') && TIME_UNITS.has(input.peek(amountAt + 1) ?? '');
}
