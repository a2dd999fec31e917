// What the CSV and JSON scanners make of a chunk.
import { LIMITS, type LimitName } from '../../errors/limits.js';
import type { ErrorCode } from '../../errors/sql-error.js';
import type { Cells } from '../cells/cells.js';

/** A fault as data. It counts only if the chunk did start at a row, which its task cannot know. */
export interface Fault {
  /** In the chunk. */
  readonly offset: number;
  readonly cause: string;
  readonly hint?: string;
  readonly code?: ErrorCode;
}

export function limitFault(name: LimitName, offset: number, hint?: string): Fault {
  const { subject, text } = LIMITS[name];
  return { offset, cause: `${subject.toLowerCase()} is past the limit of ${text}`, hint, code: 'limit' };
}

/** What the user is told about, though it is no error. */
export type Incident = 'emptyRow' | 'shortRow' | 'droppedRow' | 'mendedRow' | 'badValue' | 'codePage';

/** How often each incident came, and the offset of its first time. */
export type Tally = Partial<Record<Incident, { readonly count: number; readonly offset: number }>>;

export function record(tally: Tally, incident: Incident, offset: number, count = 1): void {
  const before = tally[incident];
  tally[incident] = { count: count + (before?.count ?? 0), offset: before?.offset ?? offset };
}

/** What becomes of a malformed row. `mend` keeps what can be read of it. */
export type BadRows = 'fail' | 'drop' | 'mend';

/** A CSV column's position, or a JSON key. */
export type ColumnKey = number | string;

export interface SplitColumn {
  readonly cells: Cells;
  /** The `Family` bits that the way it is written leaves open. */
  readonly families: number;
}

export interface SplitSummary {
  readonly rows: number;
  /** Less than the chunk's length when the last row goes on in the next chunk, or when `isFull`. */
  readonly consumed: number;
  /** The scan stopped early because it held `MAX_CELLS`. */
  readonly isFull: boolean;
  readonly tally: Tally;
  readonly fault?: Fault;
}

/** The cells last until the next chunk is split. */
export interface Split extends SplitSummary {
  readonly columns: ReadonlyMap<ColumnKey, SplitColumn>;
  readonly rowStarts: Int32Array;
}

/** Short rows in a wide table are few bytes and many cells, so a chunk's size alone does not bound its memory. */
export const MAX_CELLS = 2 * 1024 * 1024;
