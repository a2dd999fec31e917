import type { SqlError } from '../../errors/sql-error.js';
import type { Cluster } from '../../gateway/cluster.js';
import type { Run } from '../statements/run.js';
import type { Shipments } from './shipments.js';

/** What lasts as long as the gateway's session. */
export interface Link {
  readonly cluster: Cluster;
  readonly shipments: Shipments;
  /** Whether USE has left the default database, which is where the local tables are. */
  elsewhere: boolean;
  /** The translated INSERTs since `BEGIN STATEMENT SET`. */
  statementSet?: string[];
}

export interface RemoteRun extends Run {
  readonly link: Link;
  /** Why setsql's own grammar refused the statement, if it did. */
  readonly refusal: SqlError | undefined;
  readonly verify: boolean;
}
