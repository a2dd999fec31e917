import { layoutOf } from '../../columns/vector.js';
import { isBinary, isNumeric, isText, type SqlType, STRING } from '../../types/sql-type.js';
import { type Cells, textVector, withScratch } from './cells.js';
import type { Packed, Scan } from './scan.js';
import { scanNumbers } from './scan-numbers.js';
import { packBinary, scanBooleans } from './scan-others.js';
import { scanTimes } from './scan-times.js';
import type { BinaryNotation } from './spelling.js';
import type { DecimalMark } from './unusual-numbers.js';

/** How the text of a column becomes values. */
export interface Reading {
  readonly type: SqlType;
  /** A number's decimal mark, a date's pattern or a `BinaryNotation`. */
  readonly notation: string;
  /** Numbers may have thousands separators. */
  readonly allowsGroups?: boolean;
}

export const AS_TEXT: Reading = { type: STRING, notation: '' };

export const readCells = (cells: Cells, reading: Reading): Packed => withScratch(cells, () => read(cells, reading));

function read(cells: Cells, { type, notation, allowsGroups = false }: Reading): Packed {
  if (isText(type)) return { vector: textVector(cells), badRows: [] };
  if (isBinary(type)) return packBinary(cells, notation as BinaryNotation);
  const scan = isNumeric(type)
    ? scanNumbers(cells, { mark: notation as DecimalMark, allowsGroups, isStrict: false, isTrial: false })
    : type.kind === 'boolean'
      ? scanBooleans(cells, false)
      : scanTimes(cells, notation, false);
  // Only a trial gives up.
  return (scan as Scan).pack(type);
}

/** Whether a vector of the type `from` holds the same values as one of the type `to`. */
export function holdsAsIs(from: SqlType, to: SqlType): boolean {
  if (layoutOf(from) !== layoutOf(to)) return false;
  if (to.kind === 'decimal')
    return from.kind === 'decimal' && from.scale === to.scale && from.precision <= to.precision;
  if (to.kind === 'time' || to.kind === 'timestamp') return from.kind === to.kind && from.precision <= to.precision;
  return from.kind === to.kind || 'length' in to;
}

/** A type as a message about a file names it, in no dialect. */
export function typeWord(type: SqlType): string {
  if ('length' in type) return isText(type) ? 'STRING' : 'BINARY';
  return type.kind === 'decimal' ? `DECIMAL(${type.precision}, ${type.scale})` : type.kind.toUpperCase();
}
