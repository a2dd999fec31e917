import type { ChangeBatch } from '../columns/batch.js';
import type { TextStyle } from '../types/format.js';
import type { SqlType } from '../types/sql-type.js';

export interface ResultColumn {
  readonly name: string;
  /** How the vectors are read. */
  readonly type: SqlType;
  /** As the dialect spells it. */
  readonly typeName: string;
}

/** Rows that are computed as they are read, so reading them may still fail. They can be read once. */
export interface RowsOutcome {
  readonly kind: 'rows';
  readonly columns: readonly ResultColumn[];
  readonly style: TextStyle;
  readonly batches: AsyncIterable<ChangeBatch>;
  /** A streaming query: rows are shown as they come, with their `op`. */
  readonly changelog: boolean;
  /** One cell of prose, such as a plan, which the boxes print bare. */
  readonly prose?: boolean;
}

export interface OkOutcome {
  readonly kind: 'ok';
  /** Shown on a terminal instead of the usual line of success. */
  readonly message?: string;
}

/** What one statement gives. */
export type Outcome = RowsOutcome | OkOutcome;
