import { availableParallelism, totalmem } from 'node:os';
import { executeBatch } from '../batch/execute.js';
import type { Catalog } from '../catalog/objects.js';
import { openCatalog } from '../catalog/open.js';
import type { Batch } from '../columns/batch.js';
import type { Dialect } from '../dialect/dialect.js';
import { dialectNamed } from '../dialect/dialects.js';
import { placeError } from '../errors/sql-error.js';
import { toSqlError } from '../errors/to-sql-error.js';
import { optimize } from '../optimize/optimize.js';
import type { PlanEnvironment } from '../plan/build/environment.js';
import { checkReservedWords } from '../plan/build/strict-names.js';
import { checkHeight } from '../plan/height.js';
import type { Plan } from '../plan/nodes.js';
import { checkpoint, type Progress, type RunContext } from '../runtime/context.js';
import { WorkerPool } from '../runtime/worker-pool.js';
import type { Statement } from '../syntax/ast.js';
import { parseStatementPausing } from '../syntax/parse.js';
import type { DialectName, EngineOptions, GatewayOptions, RunOptions } from './options.js';
import type { Outcome } from './outcome.js';
import type { Remote } from './remote/remote.js';
import { Settings } from './settings.js';
import { openSource } from './sources.js';
import { inStages } from './stages.js';
import { dispatch } from './statements/dispatch.js';
import type { Streaming } from './streaming/streaming.js';

export interface LastQuery {
  readonly text: string;
  readonly statement: Statement;
  /** Before the optimizer, so that it still has the shape that the user wrote. */
  readonly plan: Plan;
}

const NO_PROGRESS: Progress = { expect() {}, advance() {} };
const NEVER_ABORTED = new AbortController().signal;

/** A session's state, and the way from a statement's text to its outcome. It runs one statement at a time. */
export class Engine {
  readonly settings: Settings;
  readonly strict: boolean;
  dialect: Dialect;
  lastQuery: LastQuery | undefined;
  /** Absent until something streams. */
  streaming: Streaming | undefined;
  #remote: Remote | undefined;
  readonly #workers: WorkerPool;
  readonly #memoryLimit: number;

  private constructor(
    readonly options: EngineOptions,
    readonly catalog: Catalog,
  ) {
    this.settings = new Settings(options.mode);
    this.strict = options.strict ?? false;
    this.dialect = dialectNamed(options.dialect ?? 'flink');
    this.#memoryLimit = options.memoryLimit ?? defaultMemoryLimit();
    this.#workers = new WorkerPool(options.threads ?? availableParallelism(), this.#memoryLimit);
  }

  static async open(options: EngineOptions): Promise<Engine> {
    return new Engine(options, await openCatalog({ folder: options.db, readOnly: options.readOnly }));
  }

  setDialect(name: DialectName): void {
    this.dialect = dialectNamed(name);
  }

  /** Runs one statement. Spans in its errors count from the start of `text`. */
  async run(text: string, options: RunOptions = {}): Promise<Outcome> {
    try {
      const { gateway } = this.options;
      return await (gateway ? this.#runRemotely(gateway, text, options) : this.runLocally(text, options));
    } catch (error) {
      throw toSqlError(error);
    }
  }

  async #runRemotely(gateway: GatewayOptions, text: string, options: RunOptions): Promise<Outcome> {
    this.#remote ??= new (await import('./remote/remote.js')).Remote(this, gateway);
    return this.#remote.run(text, options);
  }

  async runLocally(text: string, options: RunOptions): Promise<Outcome> {
    const context = this.context(options);
    const statement = await parseStatementPausing(text, this.dialect.lexer, () => checkpoint(context));
    if (this.strict) checkReservedWords(statement, this.dialect);
    await this.catalog.refresh();
    await this.streaming?.beforeStatement(statement);
    const environment = this.environment(context, options);
    try {
      context.signal.throwIfAborted();
      return await dispatch(statement, { engine: this, text, context, environment });
    } catch (error) {
      throw placeError(error, statement.span);
    }
  }

  context({ signal = NEVER_ABORTED, progress = NO_PROGRESS }: RunOptions): RunContext {
    const notify = (message: string): void => this.options.onNotice?.(message);
    return { signal, progress, notify, workers: this.#workers, memoryLimit: this.#memoryLimit };
  }

  environment(context: RunContext, { parameters = [] }: RunOptions = {}): PlanEnvironment {
    const { dialect, strict, catalog } = this;
    const { notify } = context;
    // In a batch statement NOW() is one moment; in a stream it moves on.
    const now = this.settings.streaming ? undefined : Date.now();
    return { dialect, strict, catalog, parameters, now, notify, openSource: (from) => openSource(from, this, context) };
  }

  optimize(plan: Plan): Plan {
    checkHeight(plan);
    return optimize(plan, { optional: this.settings.optionalRules });
  }

  /** Optimizes a plan and runs it in batch mode. */
  execute(plan: Plan, context: RunContext): AsyncIterable<Batch> {
    const run = (stage: Plan, shared: RunContext): AsyncIterable<Batch> => executeBatch(this.optimize(stage), shared);
    return run(inStages(plan, run), context);
  }

  async loadStreaming(): Promise<Streaming> {
    const { Streaming } = await import('./streaming/streaming.js');
    this.streaming ??= new Streaming(this);
    return this.streaming;
  }

  /** Waits for the jobs that read unbounded sources. */
  async finish(signal: AbortSignal = NEVER_ABORTED): Promise<void> {
    this.#remote?.finish();
    await this.streaming?.finish(signal);
  }

  async close(): Promise<void> {
    try {
      await this.streaming?.close();
    } finally {
      await Promise.all([this.#workers.close(), this.catalog.close(), this.#remote?.close()]);
    }
  }
}

/** Half of what the machine, or the container, allows: readers, writers and V8 need the rest. */
function defaultMemoryLimit(): number {
  return Math.floor(Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY) / 2);
}
