import { vectorOf } from '../../columns/build.js';
import { type FixedVector, floatsOf, readerOf, type VariableVector, type Vector, WORDS } from '../../columns/vector.js';
import { formatFloat, formatValue, type TextStyle } from '../../types/format.js';
import type { SqlType } from '../../types/sql-type.js';
import type { PresentValue } from '../../types/value.js';
import { bufferOf, SPACE, utf8, writeAscii, writeBytes } from './ascii.js';
import { writeDecimal, writeDouble, writeInt32 } from './write-numbers.js';
import { type ClockStyle, writeClock, writeDate, writeTimestamp } from './write-times.js';

/** Writes the value of one row, which is not NULL, at `at`. Returns the next position. */
export type CellWriter = (row: number, out: Uint8Array, at: number) => number;

/** Room for any value that is not text or binary, with its quotes. */
export const MAX_FIXED_BYTES = 64;

/** How a file spells binary values: as `\xAB` for each unprintable byte, in Base64, or as the bytes themselves. */
export type BinaryNotation = 'escaped' | 'base64' | 'raw';

export interface ValueStyle extends TextStyle {
  /** Absent: as the dialect shows them. */
  readonly binaryNotation?: BinaryNotation;
  /** Puts `T` between date and time. */
  readonly isoTimestamps?: boolean;
  /** Ends a timestamp that has a zone with `Z`. */
  readonly markZones?: boolean;
}

/** Text as it is, and binary values spelled as text. */
export function spelledVector(vector: VariableVector, type: SqlType, style: ValueStyle): VariableVector {
  if (vector.layout === 'text' || style.binaryNotation === 'raw') return vector;
  const read = readerOf(vector);
  const texts = Array.from({ length: vector.length }, (_, row) => {
    const value = read(row) as Uint8Array | null;
    return value && spellBinary(value, type, style);
  });
  return vectorOf('text', texts) as VariableVector;
}

function spellBinary(value: Uint8Array, type: SqlType, style: ValueStyle): string {
  if (!style.binaryNotation) return formatValue(value, type, style);
  if (style.binaryNotation === 'base64') return bufferOf(value).toString('base64');
  const escapeByte = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return bufferOf(value)
    .toString('latin1')
    .replace(/[^ -[\]-~]/g, escapeByte);
}

/** Writes what `formatValue` would, without making a value for each cell. */
export function fixedWriter(vector: FixedVector, type: SqlType, style: ValueStyle): CellWriter {
  const { words } = vector;
  switch (type.kind) {
    case 'boolean': {
      const spellings = [false, true].map((value) => utf8(formatValue(value, type, style)));
      return (row, out, at) => writeBytes(out, at, spellings[words[row] === 0 ? 0 : 1]);
    }
    case 'tinyint':
    case 'smallint':
    case 'int':
      return (row, out, at) => writeInt32(out, at, words[row]);
    case 'bigint':
    case 'decimal': {
      const size = WORDS[vector.layout];
      const scale = type.kind === 'decimal' ? type.scale : 0;
      return (row, out, at) => writeDecimal(out, at, words, row * size, size, scale);
    }
    case 'float': {
      const floats = floatsOf(vector);
      return (row, out, at) => writeAscii(out, at, formatFloat(floats[row], 'float'));
    }
    case 'double': {
      const floats = floatsOf(vector);
      return (row, out, at) => writeDouble(out, at, floats[row]);
    }
    case 'date':
      return (row, out, at) => writeDate(out, at, words[row]);
    case 'time': {
      const clock = clockStyle(type.precision, style);
      return (row, out, at) => {
        const nanos = words[2 * row + 1] * 2 ** 32 + (words[2 * row] >>> 0);
        const seconds = Math.floor(nanos / 1e9);
        return writeClock(out, at, seconds | 0, nanos - seconds * 1e9, clock);
      };
    }
    case 'timestamp': {
      const write = timestampWriter(vector, type, clockStyle(type.precision, style), style);
      return type.zoned && style.markZones ? (row, out, at) => writeAscii(out, write(row, out, at), 'Z') : write;
    }
    default: {
      const format = formatterOf(vector, type, style);
      return (row, out, at) => writeAscii(out, at, format(row));
    }
  }
}

function clockStyle(precision: number, style: ValueStyle): ClockStyle {
  const separator = style.isoTimestamps ? 'T'.charCodeAt(0) : SPACE;
  return { precision, trimmed: style.fractions === 'trimmed', separator };
}

function timestampWriter(vector: FixedVector, type: SqlType, clock: ClockStyle, style: TextStyle): CellWriter {
  const { words } = vector;
  if (vector.layout === 'int64')
    return (row, out, at) => writeTimestamp(out, at, words[2 * row + 1], words[2 * row], clock);
  const format = formatterOf(vector, type, style);
  return (row, out, at) => writeAscii(out, at, format(row).replace(' ', String.fromCharCode(clock.separator)));
}

function formatterOf(vector: Vector, type: SqlType, style: TextStyle): (row: number) => string {
  const read = readerOf(vector);
  return (row) => formatValue(read(row) as PresentValue, type, style);
}

export function quoted(write: CellWriter, quote: number): CellWriter {
  return (row, out, at) => {
    out[at] = quote;
    const end = write(row, out, at + 1);
    out[end] = quote;
    return end + 1;
  };
}
