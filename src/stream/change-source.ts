import type { ConnectorTable, Table } from '../catalog/objects.js';
import type { ChangeBatch } from '../columns/batch.js';
import type { RunContext } from '../runtime/context.js';
import type { RowSource } from '../runtime/row-source.js';

/** A source that a stream reads in its own way: its rows may never end, or may be retracted. */
export interface ChangeSource extends RowSource {
  /** Sources of one table are read once, and every scan of them gets each change at the same moment. */
  readonly table: ConnectorTable;
  readonly unbounded: boolean;
  readonly retracts: boolean;
  /** It must end promptly when the context's signal aborts. */
  changes(positions: readonly number[], context: RunContext): AsyncIterable<ChangeBatch>;
}

export const isChangeSource = (source: RowSource): source is ChangeSource => 'changes' in source;
export const isTable = (source: RowSource): source is Table => 'arrivals' in source;
