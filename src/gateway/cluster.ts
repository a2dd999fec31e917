import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ChangeBatch, rowsOf } from '../columns/batch.js';
import type { RunContext } from '../runtime/context.js';
import { quoteString } from '../syntax/quote.js';
import type { Value } from '../types/value.js';
import type { ClusterColumn } from './columns.js';
import { type Endpoint, FlinkFailure } from './endpoint.js';
import { errorFromTrace } from './flink-error.js';
import type { Operation, Page } from './operation.js';
import { ResultReader } from './result.js';
import { type Config, GatewaySession } from './session.js';
import { looksLikeQuery } from './translate/outline.js';

export interface ClusterResult {
  readonly kind: 'done' | 'query' | 'listing';
  readonly changelog: boolean;
  readonly columns: readonly ClusterColumn[];
  /** Reading these to their end, or leaving the loop, frees the statement on the gateway. */
  readonly batches: AsyncIterable<ChangeBatch>;
  /** Frees it if they were never read. */
  discard(): Promise<void>;
}

export interface Execution {
  readonly streaming: boolean;
  /** Whether to wait for the end of a job that writes. */
  readonly waits: boolean;
}

const TIME_ZONE = 'table.local-time-zone';
const JOB_NAME = 'pipeline.name';
const STOPPABLE = /^(INITIALIZING|CREATED|RUNNING|RESTARTING)$/;
/** A job may reach the cluster a moment after the statement that starts it was cancelled. */
const LOOKS_FOR_JOB = 4;

/** Runs Flink SQL on a cluster. */
export class Cluster {
  readonly #session: GatewaySession;
  readonly #keepTrace: boolean;
  readonly #settings = new Map<string, string>();

  private constructor(session: GatewaySession, keepTrace: boolean) {
    this.#session = session;
    this.#keepTrace = keepTrace;
  }

  static async open(endpoint: Endpoint, streaming: boolean, keepTrace: boolean, signal: AbortSignal): Promise<Cluster> {
    try {
      return new Cluster(await GatewaySession.open(endpoint, baseConfig(streaming, 'UTC'), signal), keepTrace);
    } catch (error) {
      endpoint.close();
      if (!(error instanceof FlinkFailure)) throw error;
      throw endpoint.fault(`opened no session. ${errorFromTrace(error.message, '', false).message}`);
    }
  }

  async execute(
    sql: string,
    { streaming, waits }: Execution,
    context: Pick<RunContext, 'signal' | 'progress'>,
  ): Promise<ClusterResult> {
    const zone = this.#settings.get(TIME_ZONE) ?? 'UTC';
    const jobName = this.#jobName(waits);
    const config = {
      ...baseConfig(streaming, zone),
      ...(waits && { 'table.dml-sync': 'true' }),
      ...(jobName && { [JOB_NAME]: jobName }),
    };
    let operation: Operation | undefined;
    try {
      operation = await this.#session.submit(sql, config, context.signal);
      const reader = new ResultReader(operation, context.signal);
      const first = await reader.open(zone === 'UTC');
      const kind = kindOf(first, sql);
      const changelog = (streaming && kind === 'query') || first.data.some((row) => row.kind !== 'INSERT');
      const batches = this.#read(reader, operation, { sql, changelog }, context);
      return { kind, changelog, columns: reader.columns, batches, discard: operation.close.bind(operation, true) };
    } catch (error) {
      const closing = operation?.close(context.signal.aborted);
      await Promise.all([closing, context.signal.aborted && jobName && this.#stopJobNamed(jobName)]);
      throw this.#explain(error, sql);
    }
  }

  /** Runs a statement that starts no job, and gives all of its rows. */
  async ask(sql: string, signal: AbortSignal): Promise<Value[][]> {
    let operation: Operation | undefined;
    try {
      operation = await this.#session.submit(sql, {}, signal);
      const reader = new ResultReader(operation, signal);
      await reader.open(true);
      const pages: Value[][][] = [];
      for await (const batch of reader.batches()) pages.push(rowsOf(batch));
      return pages.flat();
    } catch (error) {
      throw this.#explain(error, sql);
    } finally {
      await operation?.close(false);
    }
  }

  async set(key: string, value: string, signal: AbortSignal): Promise<void> {
    await this.ask(`SET ${quoteString(key)} = ${quoteString(value)}`, signal);
    this.#settings.set(key, value);
  }

  async reset(key: string | undefined, signal: AbortSignal): Promise<void> {
    await this.ask(key === undefined ? 'RESET' : `RESET ${quoteString(key)}`, signal);
    if (key === undefined) this.#settings.clear();
    else this.#settings.delete(key);
  }

  /** Whether the user asked that streaming jobs be waited for too. */
  get waitsAlways(): boolean {
    return this.#settings.get('table.dml-sync')?.toLowerCase() === 'true';
  }

  close(): Promise<void> {
    return this.#session.close();
  }

  async *#read(
    reader: ResultReader,
    operation: Operation,
    { sql, changelog }: { sql: string; changelog: boolean },
    { progress }: Pick<RunContext, 'progress'>,
  ): AsyncGenerator<ChangeBatch> {
    let unfinished = true;
    try {
      for await (const batch of reader.batches()) {
        if (batch.ops && !changelog) throw operation.endpoint.fault('changed a row of a batch result');
        progress.advance(batch.length, 0);
        yield batch;
      }
      unfinished = false;
    } catch (error) {
      throw this.#explain(error, sql);
    } finally {
      await operation.close(unfinished);
    }
  }

  /** The gateway tells a job's id only with its result, so before that a job can be found only by a name of its own. */
  #jobName(waits: boolean): string | undefined {
    const chosen = this.#settings.get(JOB_NAME);
    return chosen && !waits ? undefined : `${chosen ?? 'setsql'} #${randomBytes(4).toString('hex')}`;
  }

  async #stopJobNamed(jobName: string): Promise<void> {
    const signal = AbortSignal.timeout(this.#session.endpoint.patience.farewell);
    try {
      for (let look = 0; look < LOOKS_FOR_JOB; look++) {
        const [id, , status] = (await this.ask('SHOW JOBS', signal)).find(([, name]) => name === jobName) ?? [];
        if (STOPPABLE.test(String(status))) await this.ask(`STOP JOB ${quoteString(String(id))}`, signal);
        if (id) return;
        await sleep(400);
      }
    } catch {
      // The job ended by itself meanwhile, or the gateway is gone. The cancellation is what the user must hear of.
    }
  }

  #explain(error: unknown, sql: string): unknown {
    if (!(error instanceof FlinkFailure)) return error;
    if (!/Session '[^']*' does not exist/.test(error.message))
      return errorFromTrace(error.message, sql, this.#keepTrace);
    return this.#session.endpoint.fault(
      'no longer has this session',
      'It was restarted, or the session expired. Start setsql again.',
    );
  }
}

function kindOf({ isQueryResult, resultKind, columns, data }: Page, sql: string): ClusterResult['kind'] {
  if (isQueryResult ?? looksLikeQuery(sql)) return 'query';
  const saysOk = columns.length === 1 && columns[0].name === 'result' && data[0]?.fields[0] === 'OK';
  return resultKind === 'SUCCESS' || saysOk || columns.length === 0 ? 'done' : 'listing';
}

/** setsql computes in UTC, so the cluster does too until the user sets a zone. */
function baseConfig(streaming: boolean, zone: string): Config {
  return { 'execution.runtime-mode': streaming ? 'streaming' : 'batch', [TIME_ZONE]: zone };
}
