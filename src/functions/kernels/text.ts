// These work on UTF-8 bytes. Those that only shorten text move its ranges and copy nothing.
import { usedBytes } from '../../columns/gather.js';
import { allocateBytes, allocateInts } from '../../columns/memory.js';
import {
  type FixedVector,
  fixedVector,
  type VariableVector,
  type Vector,
  variableVector,
} from '../../columns/vector.js';
import { LIMITS } from '../../errors/limits.js';
import type { Side } from '../../types/text.js';
import { unionOfNulls } from './numbers.js';

type Kernel = (args: readonly Vector[], length: number) => Vector | undefined;

const SPACE = 32;
const CASE_BIT = 32;

const startsCharacter = (byte: number): boolean => (byte & 0xc0) !== 0x80;

export const characterCountKernel: Kernel = ([text], length) => {
  const { starts, ends, bytes, nulls } = text as VariableVector;
  const counts = fixedVector('int32', length, nulls);
  for (let row = 0; row < length; row++) {
    let count = 0;
    for (let at = starts[row]; at < ends[row]; at++) if (startsCharacter(bytes[at])) count++;
    counts.words[row] = count;
  }
  return counts;
};

/** Switches the case of the letters from `first` to `last`. Gives up on text that is not ASCII. */
export function asciiCaseKernel(first: 'a' | 'A', last: 'z' | 'Z'): Kernel {
  const [least, most] = Buffer.from(first + last);
  return (args, length) => {
    const copy = concatKernel(args, length) as VariableVector | undefined;
    if (!copy) return undefined;
    const { bytes } = copy;
    for (let at = 0; at < bytes.length; at++) {
      if (bytes[at] > 127) return undefined;
      if (bytes[at] >= least && bytes[at] <= most) bytes[at] ^= CASE_BIT;
    }
    return copy;
  };
}

export function trimSpacesKernel(side: Side): Kernel {
  return (args, length) => {
    if (args.length > 1) return undefined;
    const text = args[0] as VariableVector;
    const [starts, ends] = [allocateInts(length), allocateInts(length)];
    for (let row = 0; row < length; row++) {
      let start = text.starts[row];
      let end = text.ends[row];
      if (side !== 'trailing') while (start < end && text.bytes[start] === SPACE) start++;
      if (side !== 'leading') while (end > start && text.bytes[end - 1] === SPACE) end--;
      starts[row] = start;
      ends[row] = end;
    }
    return variableVector('text', text.nulls, starts, ends, text.bytes);
  };
}

function skipCharacters(bytes: Uint8Array, start: number, end: number, count: number): number {
  let at = start;
  for (let left = count; left > 0 && at < end; left--) {
    at++;
    while (at < end && !startsCharacter(bytes[at])) at++;
  }
  return at;
}

/** Gives up on a negative start or length, where the dialects differ. */
export const substringKernel: Kernel = (args, length) => {
  const text = args[0] as VariableVector;
  const [positions, counts] = args.slice(1).map((arg) => (arg as FixedVector).words);
  const nulls = unionOfNulls(args);
  const [starts, ends] = [allocateInts(length), allocateInts(length)];
  for (let row = 0; row < length; row++) {
    if (nulls?.[row]) continue;
    if (positions[row] < 0 || (counts && counts[row] < 0)) return undefined;
    starts[row] = skipCharacters(text.bytes, text.starts[row], text.ends[row], positions[row] - 1);
    ends[row] = counts ? skipCharacters(text.bytes, starts[row], text.ends[row], counts[row]) : text.ends[row];
  }
  return variableVector('text', nulls, starts, ends, text.bytes);
};

/** Gives up when the whole column is so long that one of its rows might be past the limit. */
export const concatKernel: Kernel = (args, length) => {
  const parts = args as readonly VariableVector[];
  const size = parts.reduce((sum, part) => sum + usedBytes(part), 0);
  if (parts.length === 0 || size > LIMITS.builtStringBytes.value) return undefined;
  const joined = allocateBytes(size);
  const offsets = allocateInts(length + 1);
  for (let row = 0, written = 0; row < length; row++) {
    for (const { starts, ends, bytes } of parts) {
      for (let at = starts[row]; at < ends[row]; at++) joined[written++] = bytes[at];
    }
    offsets[row + 1] = written;
  }
  return variableVector(parts[0].layout, unionOfNulls(args), offsets.subarray(0, length), offsets.subarray(1), joined);
};

/** Finds `pieces` in order, the first at the start and the last at the end, as LIKE does with `%` between them. */
export function piecesKernel(pieces: readonly string[]): Kernel {
  const [head, ...middle] = pieces.map((piece) => Buffer.from(piece));
  const tail = middle.pop();
  const matches = (bytes: Uint8Array, start: number, end: number): boolean => {
    if (!tail) return end - start === head.length && standsAt(bytes, start, head);
    const limit = end - tail.length;
    let at = start + head.length;
    if (at > limit || !standsAt(bytes, start, head) || !standsAt(bytes, limit, tail)) return false;
    for (const piece of middle) {
      while (at + piece.length <= limit && !standsAt(bytes, at, piece)) at++;
      at += piece.length;
    }
    return at <= limit;
  };
  return ([text], length) => {
    const { starts, ends, bytes, nulls } = text as VariableVector;
    const truths = fixedVector('boolean', length, nulls);
    for (let row = 0; row < length; row++) truths.words[row] = matches(bytes, starts[row], ends[row]) ? 1 : 0;
    return truths;
  };
}

function standsAt(bytes: Uint8Array, at: number, piece: Uint8Array): boolean {
  for (let i = 0; i < piece.length; i++) if (bytes[at + i] !== piece[i]) return false;
  return true;
}
