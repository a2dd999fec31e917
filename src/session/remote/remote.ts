import type { Catalog } from '../../catalog/objects.js';
import { placeError, SqlError } from '../../errors/sql-error.js';
import { Cluster } from '../../gateway/cluster.js';
import { Endpoint } from '../../gateway/endpoint.js';
import { outlineOf } from '../../gateway/translate/outline.js';
import { checkReservedWords } from '../../plan/build/strict-names.js';
import type { Statement } from '../../syntax/ast.js';
import { parseStatement } from '../../syntax/parse.js';
import type { Engine } from '../engine.js';
import type { GatewayOptions, RunOptions } from '../options.js';
import type { Outcome } from '../outcome.js';
import { route } from './route.js';
import type { Link } from './run.js';
import { Shipments } from './shipments.js';

/** Runs an engine's statements with a Flink cluster. The gateway's session opens with the first of them. */
export class Remote {
  #link: Link | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly options: GatewayOptions,
  ) {}

  async run(text: string, options: RunOptions): Promise<Outcome> {
    const { engine } = this;
    if (engine.dialect.name !== 'flink') {
      throw new SqlError('unsupported', `A Flink cluster cannot run the ${engine.dialect.title} dialect`);
    }
    const context = engine.context(options);
    const { statement, refusal } = this.#parse(text);
    if (engine.strict) checkReservedWords(statement, engine.dialect);
    const link = await this.#connect(context.signal);
    await engine.catalog.refresh();
    const local = engine.environment(context, options);
    const environment = link.elsewhere ? { ...local, catalog: emptied(engine.catalog) } : local;
    try {
      return await route(statement, {
        engine,
        text,
        context,
        environment,
        link,
        refusal,
        verify: this.options.verify ?? false,
      });
    } catch (error) {
      throw placeError(error, statement.span);
    }
  }

  /** At the end of a script. */
  finish(): void {
    if (!this.#link?.statementSet) return;
    throw new SqlError('invalid', 'The statement set has no END, so none of its statements ran');
  }

  async close(): Promise<void> {
    await this.#link?.cluster.close();
  }

  /** SQL that the grammar refuses may still be Flink's, and the cluster decides. */
  #parse(text: string): { statement: Statement; refusal?: SqlError } {
    try {
      return { statement: parseStatement(text, this.engine.dialect.lexer) };
    } catch (error) {
      if (!(error instanceof SqlError) || error.code === 'limit') throw error;
      const statement = outlineOf(text);
      if (statement.kind === 'unsupported' && /^(ASSERT|COPY)\b/i.test(text)) throw error;
      return { statement, refusal: error };
    }
  }

  async #connect(signal: AbortSignal): Promise<Link> {
    if (this.#link) return this.#link;
    const { url, headers, trace = false } = this.options;
    const cluster = await Cluster.open(new Endpoint(url, headers), this.engine.settings.streaming, trace, signal);
    this.#link = { cluster, shipments: new Shipments(cluster), elsewhere: false };
    return this.#link;
  }
}

function emptied(catalog: Catalog): Catalog {
  return Object.assign(Object.create(catalog), { find: () => [], list: () => [] });
}
