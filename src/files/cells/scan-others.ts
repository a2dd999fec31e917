// Booleans and binary values.
import { vectorOf } from '../../columns/build.js';
import { allocateInts } from '../../columns/memory.js';
import { fixedVector, variableVector } from '../../columns/vector.js';
import { utf8 } from './ascii.js';
import type { BinaryNotation } from './cell-writer.js';
import { type Cells, cellText, dropSpaces, skipSpaces, textVector } from './cells.js';
import { BAD, BLANK, PARSED, type Packed, packed, type Scan, ScanSpace } from './scan.js';

const TRUE = utf8('true');
const FALSE = utf8('false');
const LOWER_CASE = 0x20;

function spells(bytes: Uint8Array, start: number, end: number, word: Uint8Array): boolean {
  if (end - start !== word.length) return false;
  for (let i = 0; i < word.length; i++) if ((bytes[start + i] | LOWER_CASE) !== word[i]) return false;
  return true;
}

export function scanBooleans({ rows, bytes, bounds, first, stride }: Cells, isTrial: boolean): Scan | undefined {
  const { states, units } = ScanSpace.for('boolean', rows);
  for (let row = 0, cell = first; row < rows; row++, cell += stride) {
    const start = skipSpaces(bytes, bounds[cell], bounds[cell + 1]);
    const end = dropSpaces(bytes, start, bounds[cell + 1]);
    units[row] = spells(bytes, start, end, TRUE) ? 1 : 0;
    if (end <= start) states[row] = BLANK;
    else if (units[row] === 1 || spells(bytes, start, end, FALSE)) states[row] = PARSED;
    else if (isTrial) return undefined;
    else states[row] = BAD;
  }
  const pack = (): Packed => {
    const words = allocateInts(rows);
    words.set(units.subarray(0, rows));
    return packed(states, rows, (nulls) => fixedVector('boolean', rows, nulls, words));
  };
  return { whole: 0, scale: 0, seen: 0, pack };
}

export function packBinary(cells: Cells, notation: BinaryNotation): Packed {
  const { nulls, starts, ends, bytes } = textVector(cells);
  if (notation === 'raw') return { vector: variableVector('bytes', nulls, starts, ends, bytes), badRows: [] };
  const badRows: number[] = [];
  const values = Array.from({ length: cells.rows }, (_, row) => {
    if (nulls?.[row]) return null;
    const text = cellText(cells, row);
    if (notation === 'escaped') return unescapeBytes(text);
    if (/^[A-Za-z\d+/]*={0,2}$/.test(text)) return Buffer.from(text, 'base64');
    badRows.push(row);
    return null;
  });
  return { vector: vectorOf('bytes', values), badRows };
}

function unescapeBytes(text: string): Uint8Array {
  const toByte = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return Buffer.from(
    Buffer.from(text)
      .toString('latin1')
      .replace(/\\x([\da-f]{2})/gi, toByte),
    'latin1',
  );
}
