// Statements that end here, in a local table, a file or a comparison, with rows that come from the cluster.

import type { CatalogObject } from '../../catalog/objects.js';
import type { ChangeBatch } from '../../columns/batch.js';
import { type Span, SqlError } from '../../errors/sql-error.js';
import { readsOf } from '../../gateway/translate/reads.js';
import type { PlanEnvironment } from '../../plan/build/environment.js';
import { queryOfView } from '../../plan/build/from/views.js';
import type { RowSource } from '../../runtime/row-source.js';
import type * as ast from '../../syntax/ast.js';
import type { AstNode } from '../../syntax/walk.js';
import type { Field } from '../../types/sql-type.js';
import { collectBatches } from '../batches.js';
import type { Outcome } from '../outcome.js';
import { dispatch } from '../statements/dispatch.js';
import { runOnCluster } from './pass-on.js';
import type { RemoteRun } from './run.js';
import { isClusterTable, objectsNamed } from './shipments.js';

const IN_BATCH = { streaming: false, waits: true };

/** Rows from elsewhere, which the local planner meets as files of reserved names. */
export class GivenRows {
  readonly #sources = new Map<string, RowSource>();

  /** Gives a query that reads the rows. */
  add(fields: readonly Field[], batches: Iterable<ChangeBatch> | AsyncIterable<ChangeBatch>, span: Span): ast.Query {
    const path = `cluster:${this.#sources.size + 1}`;
    this.#sources.set(path, {
      fields,
      estimatedRows: 0,
      async *scan(positions) {
        for await (const { length, columns } of batches) yield { length, columns: positions.map((i) => columns[i]) };
      },
    });
    return { kind: 'tableQuery', table: { kind: 'fileName', path, span }, span };
  }

  within(environment: PlanEnvironment): PlanEnvironment {
    return {
      ...environment,
      openSource: async (request) =>
        (request.kind === 'file' && this.#sources.get(request.path)) || environment.openSource(request),
    };
  }
}

export async function runWithClusterRows(
  statement: ast.Assert | ast.Copy | ast.Insert | ast.CreateTable,
  run: RemoteRun,
): Promise<Outcome> {
  const given = new GivenRows();
  const here = { ...run, environment: given.within(run.environment) };
  const needsNoCluster = (query: ast.Query): boolean => query.kind === 'values' && !readsCluster(query, run.text, run);
  if (statement.kind === 'assert') {
    // One side ends before the other starts, since a small cluster may have room for one job only.
    const fetch = async (query: ast.Query): Promise<ast.Query> => {
      if (needsNoCluster(query)) return query;
      const { columns, batches } = await runOnCluster(query, IN_BATCH, run);
      return given.add(columns, await collectBatches(batches), query.span);
    };
    const actual = await fetch(statement.actual);
    return dispatch({ ...statement, actual, expected: statement.expected && (await fetch(statement.expected)) }, here);
  }
  const { query } = statement;
  if (!query || needsNoCluster(query)) return dispatch(statement, run);
  if (statement.kind !== 'copy' && run.engine.settings.streaming) {
    if (!readsCluster(query, run.text, run)) return dispatch(statement, run);
    const hint = "Give the table a connector, or SET 'execution.runtime-mode' = 'batch'.";
    throw new SqlError('unsupported', 'A streaming job on the cluster cannot write to a table with no connector', {
      hint,
    });
  }
  const { columns, batches, discard } = await runOnCluster(query, IN_BATCH, run);
  return dispatch({ ...statement, query: given.add(columns, batches, query.span) }, here).finally(discard);
}

/** Whether only the cluster can run this: it reads a table of the cluster's, or holds SQL that setsql lacks. */
export function readsCluster(root: AstNode, text: string, run: RemoteRun): boolean {
  return root.kind === 'unsupported' || tablesRead(root, text, run).some((table) => !table || isClusterTable(table));
}

/** Looks through views. A name that is not known here gives `undefined`. */
export function tablesRead(
  root: AstNode,
  text: string,
  run: RemoteRun,
  seen = new Set<string>(),
): (CatalogObject | undefined)[] {
  return [...readsOf(root, text).names].flatMap((name) => {
    if (seen.has(name)) return [];
    seen.add(name);
    const [object] = objectsNamed(name, run);
    return object?.kind === 'view' ? tablesRead(queryOfView(object), object.sql, run, seen) : [object];
  });
}
