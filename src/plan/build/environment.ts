import type { Catalog, ConnectorTable } from '../../catalog/objects.js';
import type { Dialect } from '../../dialect/dialect.js';
import type { Span } from '../../errors/sql-error.js';
import type { RowSource } from '../../runtime/row-source.js';
import type { ParameterValue } from '../scalar/literals.js';

export interface FileRequest {
  readonly kind: 'file';
  readonly path: string;
  /** Absent when the path's extension decides. */
  readonly format?: string;
  readonly options: ReadonlyMap<string, string>;
}

export type SourceRequest = FileRequest | { readonly kind: 'connector'; readonly table: ConnectorTable };

/** All that the plan builder knows of the session. */
export interface PlanEnvironment {
  readonly dialect: Dialect;
  readonly strict: boolean;
  readonly catalog: Catalog;
  readonly parameters: readonly ParameterValue[];
  /** When the statement began, in milliseconds. Absent in a stream, whose rows each read the clock. */
  readonly now?: number;
  notify(message: string): void;
  openSource(request: SourceRequest): Promise<RowSource>;
  /** Told of each name in the statement that was found only in another letter case. */
  onRespell?(typed: Span, declared: string): void;
}

/** Enough to tell which object a name means. */
export type Naming = Pick<PlanEnvironment, 'dialect' | 'strict' | 'catalog' | 'onRespell'>;
