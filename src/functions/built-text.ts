import { checkLimit, LIMITS } from '../errors/limits.js';
import { lengthOf, type SqlType, sized } from '../types/sql-type.js';
import type { CallSite } from './definition.js';

/** Call it before building, with the size that the result would have. */
export const checkBuiltSize = (size: number): void => checkLimit('builtStringBytes', size);

export function joinChecked(parts: readonly string[], separator = ''): string {
  const sizeBy = (measure: (text: string) => number): number =>
    parts.reduce((sum, part) => sum + measure(part), measure(separator) * (parts.length - 1));
  // A UTF-16 unit takes at most three bytes, so most calls need not count them.
  if (sizeBy((text) => text.length) * 3 > LIMITS.builtStringBytes.value) checkBuiltSize(sizeBy(Buffer.byteLength));
  return parts.join(separator);
}

/** Text no longer than the first argument, as a `returns`. */
export const withinFirst = ({ types }: CallSite): SqlType => sized('varchar', lengthOf(types[0]));
