import { readerOf, type Vector } from '../../columns/vector.js';
import { formatValue, type TextStyle } from '../../types/format.js';
import type { SqlType } from '../../types/sql-type.js';
import { bufferOf } from './ascii.js';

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

/** A column as strings, for the types that no kernel writes. */
export function spellValues(vector: Vector, type: SqlType, style: ValueStyle): (string | null)[] {
  const read = readerOf(vector);
  return Array.from({ length: vector.length }, (_, row) => {
    const value = read(row);
    if (value === null) return null;
    if (value instanceof Uint8Array) return spellBinary(value, type, style);
    const text = formatValue(value, type, style);
    if (type.kind !== 'timestamp') return text;
    return `${style.isoTimestamps ? text.replace(' ', 'T') : text}${type.zoned && style.markZones ? 'Z' : ''}`;
  });
}

function spellBinary(value: Uint8Array, type: SqlType, style: ValueStyle): string {
  if (!style.binaryNotation) return formatValue(value, type, style);
  if (style.binaryNotation === 'base64') return bufferOf(value).toString('base64');
  const escapeByte = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return bufferOf(value)
    .toString('latin1')
    .replace(/[^ -[\]-~]/g, escapeByte);
}
