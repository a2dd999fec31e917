// Booleans and binary values.
import { vectorOf } from '../../columns/build.js';
import { readerOf, variableVector } from '../../columns/vector.js';
import { utf8 } from './ascii.js';
import { type Cells, dropSpaces, skipSpaces, textVector } from './cells.js';
import { CellScan, type Packed, type Scan } from './scan.js';
import type { BinaryNotation } from './spelling.js';

const TRUE = utf8('true');
const FALSE = utf8('false');
const LOWER_CASE = 0x20;

function spells(bytes: Uint8Array, start: number, end: number, word: Uint8Array): boolean {
  if (end - start !== word.length) return false;
  for (let i = 0; i < word.length; i++) if ((bytes[start + i] | LOWER_CASE) !== word[i]) return false;
  return true;
}

export function scanBooleans(cells: Cells, isTrial: boolean): Scan | undefined {
  const { rows, bytes, bounds } = cells;
  const scan = new CellScan(cells);
  for (let row = 0, cell = 0; row < rows; row++, cell += 2) {
    const start = skipSpaces(bytes, bounds[cell], bounds[cell + 1]);
    const end = dropSpaces(bytes, start, bounds[cell + 1]);
    const isTrue = spells(bytes, start, end, TRUE);
    scan.units[row] = Number(isTrue);
    if (end <= start) scan.setNull(row);
    else if (isTrue || spells(bytes, start, end, FALSE)) scan.nulls[row] = 0;
    else if (isTrial) return undefined;
    else scan.reject(row);
  }
  return { ...scan.extent, pack: () => scan.packed('boolean', scan.units.byteOffset) };
}

export function packBinary(cells: Cells, notation: BinaryNotation): Packed {
  const texts = textVector(cells);
  const { nulls, starts, ends, bytes } = texts;
  const read = readerOf(texts);
  if (notation === 'raw') return { vector: variableVector('bytes', nulls, starts, ends, bytes), badRows: [] };
  const badRows: number[] = [];
  const values = Array.from({ length: cells.rows }, (_, row) => {
    const text = read(row) as string | null;
    if (text === null) return null;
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
