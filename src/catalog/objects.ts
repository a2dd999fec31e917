import type { Batch } from '../columns/batch.js';
import type { RowSource } from '../runtime/row-source.js';
import type { Field } from '../types/sql-type.js';

export interface Named {
  readonly name: string;
  /** Never stored. While it exists, it hides a stored object of the same name. */
  readonly temporary: boolean;
}

/** A run of a table's rows that came with no other table's rows between them. */
export interface Arrival {
  /** Orders runs across all tables, which is the order in which a streaming query reads them. */
  readonly sequence: number;
  readonly rows: number;
}

/** An immutable snapshot: each commit that changes a table puts a new one in the catalog. */
export interface Table extends Named, RowSource {
  readonly kind: 'table';
  /** Covers all of the rows, in their order. */
  arrivals(): Promise<readonly Arrival[]>;
}

/** A table whose rows are elsewhere: Flink's `WITH ('connector' = …)`, or Spark's `USING …` with a path. */
export interface ConnectorTable extends Named {
  readonly kind: 'connector';
  /** Empty when Spark's form leaves the columns to the file. */
  readonly fields: readonly Field[];
  /** Spark's `USING` format. Absent in Flink's form. */
  readonly provider?: string;
  readonly options: ReadonlyMap<string, string>;
}

export interface View extends Named {
  readonly kind: 'view';
  readonly sql: string;
  readonly dialect: string;
  /** As they were when the view was made. */
  readonly fields: readonly Field[];
  /** The query's own column names when the view was made, if a column list replaced them. */
  readonly queryNames?: readonly string[];
}

export type CatalogObject = Table | ConnectorTable | View;

export interface NewTable extends Named {
  readonly kind: 'table';
  readonly fields: readonly Field[];
}

export type Rows = Iterable<Batch> | AsyncIterable<Batch>;

/** `target` is looked up again by its name and `temporary`, so an older snapshot will do. */
export type CatalogChange =
  | { readonly kind: 'create'; readonly object: NewTable | ConnectorTable | View }
  | { readonly kind: 'drop'; readonly target: Named }
  | { readonly kind: 'append' | 'replace'; readonly target: Named; readonly rows: Rows };

export interface Catalog {
  /** Every object whose name is `name` in any letter case, temporary ones first. The dialect picks among them. */
  find(name: string): readonly CatalogObject[];
  list(): readonly CatalogObject[];
  /** Applies all of the changes, in order, or none. Commits take turns. */
  commit(changes: readonly CatalogChange[]): Promise<void>;
  /** Called between statements: a read-only catalog catches up with its folder's writer. */
  refresh(): Promise<void>;
  close(): Promise<void>;
}
