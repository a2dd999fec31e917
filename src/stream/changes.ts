import {
  type Batch,
  type ChangeBatch,
  concatBatches,
  gatherBatch,
  sliceBatch,
  UPDATE_AFTER,
  UPDATE_BEFORE,
} from '../columns/batch.js';
import { allRows } from '../columns/rows.js';
import { pick } from '../evaluate/rows.js';
import { IntList } from './state/int-list.js';

/**
 * What flows between operators. Many input changes travel in one batch, and each row names the one that caused it,
 * so the outcome is the same however they are batched. The two halves of an update are always neighbours.
 */
export interface Changes extends Batch {
  readonly ops: Uint8Array;
  /** For each row, the number of its input change. They never go down. */
  readonly ticks: Int32Array;
}

/**
 * A fifth op, which only joins receive: the row is unchanged, but was written again.
 * Without it a join would let a key expire that the grouping below it keeps alive, and so never sends again.
 */
export const REWRITTEN = 4;

export const startsUpdate = ({ ops, ticks }: Pick<Changes, 'ops' | 'ticks'>, row: number): boolean =>
  ops[row] === UPDATE_BEFORE && ops[row + 1] === UPDATE_AFTER && ticks[row] === ticks[row + 1];

export function changesOf({ length, columns }: Batch, { ops, ticks }: Pick<Changes, 'ops' | 'ticks'>): Changes {
  return { length, columns, ops, ticks };
}

/** Numbers a source's changes: each row is one, and so is an update's pair. */
export function numbered(batch: ChangeBatch): Changes {
  const { ops } = batch;
  const ticks = allRows(batch.length);
  if (!ops) return changesOf(batch, { ops: new Uint8Array(batch.length), ticks });
  for (let row = 1; row < ops.length; row++) {
    if (ops[row] === UPDATE_AFTER && ops[row - 1] === UPDATE_BEFORE) ticks[row] = row - 1;
  }
  return changesOf(batch, { ops, ticks });
}

export function gatherChanges(changes: Changes, rows: Int32Array): Changes {
  const ops = new Uint8Array(rows.length);
  for (let i = 0; i < rows.length; i++) ops[i] = changes.ops[rows[i]];
  return changesOf(gatherBatch(changes, rows), { ops, ticks: pick(changes.ticks, rows) });
}

export function sliceChanges(changes: Changes, start: number, end: number): Changes {
  if (end - start === changes.length) return changes;
  const marks = { ops: changes.ops.subarray(start, end), ticks: changes.ticks.subarray(start, end) };
  return changesOf(sliceBatch(changes, start, end), marks);
}

export function concatChanges(parts: readonly Changes[]): Changes {
  const batch = concatBatches(parts);
  const ops = new Uint8Array(batch.length);
  const ticks = new Int32Array(batch.length);
  let at = 0;
  for (const part of parts) {
    ops.set(part.ops, at);
    ticks.set(part.ticks, at);
    at += part.length;
  }
  return changesOf(batch, { ops, ticks });
}

/** The row after the last one that has the tick of `row`. */
export function endOfTick(ticks: Int32Array, row: number): number {
  let end = row + 1;
  while (end < ticks.length && ticks[end] === ticks[row]) end++;
  return end;
}

/** Lists the changes that an operator gives. What a row's number refers to is up to the operator. */
export class ChangeList {
  readonly rows = new IntList();
  private readonly ops = new IntList();
  private readonly ticks = new IntList();

  push(row: number, op: number, tick: number): void {
    this.rows.push(row);
    this.ops.push(op);
    this.ticks.push(tick);
  }

  /** Empties the list into changes, whose values `batchFor` makes from the row numbers. */
  drain(batchFor: (rows: Int32Array) => Batch): Changes {
    const marks = { ops: new Uint8Array(this.ops.drain()), ticks: this.ticks.drain().slice() };
    return changesOf(batchFor(this.rows.drain()), marks);
  }
}
