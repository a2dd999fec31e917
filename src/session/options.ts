import type { ChangeBatch } from '../columns/batch.js';
import type { Progress } from '../runtime/context.js';
import type { RowsOutcome } from './outcome.js';

export type DialectName = 'flink' | 'spark';
export type RuntimeMode = 'batch' | 'streaming';

export interface GatewayOptions {
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
  /** Run each query here too, and compare. */
  readonly verify?: boolean;
  /** Keep Flink's whole stack trace in errors. */
  readonly trace?: boolean;
}

export interface SessionOptions {
  /** Default `flink`. */
  readonly dialect?: DialectName;
  /** Also refuse what the dialect's engine refuses. */
  readonly strict?: boolean;
  /** The first value of `execution.runtime-mode`. Default `batch`. */
  readonly mode?: RuntimeMode;
  /** A folder that keeps tables and views between runs. */
  readonly db?: string;
  readonly readOnly?: boolean;
  readonly threads?: number;
  /** In bytes. */
  readonly memoryLimit?: number;
  /** False denies every read and write of a file by SQL. Default true. */
  readonly fileAccess?: boolean;
  readonly gateway?: GatewayOptions;
  /** Receives what the shell would say on stderr, such as a count of skipped rows. */
  readonly onNotice?: (message: string) => void;
}

/** What only the shell gives an engine. */
export interface EngineOptions extends SessionOptions {
  /** Standard input, when the SQL itself does not come from there. */
  readonly stdin?: () => AsyncIterable<Uint8Array>;
  /** Receives the rows of `'connector' = 'print'` tables. A slow promise slows the job. */
  readonly onPrint?: (
    table: Pick<RowsOutcome, 'columns' | 'style'>,
    changes: ChangeBatch,
    prefix: string,
  ) => Promise<void>;
}

export type ParameterValue = null | boolean | number | bigint | string | Uint8Array | Date;

export interface RunOptions {
  readonly signal?: AbortSignal;
  /** Values for the statement's `?` marks, in order. They never become SQL text. */
  readonly parameters?: readonly ParameterValue[];
  readonly progress?: Progress;
}
