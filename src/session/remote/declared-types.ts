// Gives a cluster's result the types that the query has here, where the way there and back has blurred them.
import type { ChangeBatch } from '../../columns/batch.js';
import { constantVector } from '../../columns/build.js';
import { layoutOf } from '../../columns/vector.js';
import { FLINK } from '../../dialect/flink/dialect.js';
import type { ClusterResult } from '../../gateway/cluster.js';
import type { ClusterColumn } from '../../gateway/columns.js';
import { BYTES, type Field, isBinary, isInterval, type SqlType, STRING, sameType } from '../../types/sql-type.js';

/** `widened` says whether text or bytes were sent with no length, to keep Flink from padding or cutting them. */
export function withDeclaredTypes(result: ClusterResult, fields: readonly Field[], widened: boolean): ClusterResult {
  if (result.kind !== 'query' || fields.length !== result.columns.length) return result;
  const columns = result.columns.map((column, i) => {
    const { type } = fields[i];
    return standsFor(column.type, type, widened) ? { ...column, type, typeName: FLINK.typeName(type) } : column;
  });
  return { ...result, columns, batches: withBareNulls(result.batches, columns) };
}

function standsFor(received: SqlType, declared: SqlType, widened: boolean): boolean {
  // A bare NULL was given some type only to please Flink.
  if (declared.kind === 'null') return true;
  // The gateway does not tell an interval's units.
  if (isInterval(declared)) return received.kind === declared.kind;
  return widened && 'length' in declared && sameType(received, isBinary(declared) ? BYTES : STRING);
}

async function* withBareNulls(
  batches: AsyncIterable<ChangeBatch>,
  columns: readonly ClusterColumn[],
): AsyncGenerator<ChangeBatch> {
  for await (const batch of batches) {
    const vectors = columns.map(({ type }, i) =>
      type.kind === 'null' ? constantVector(layoutOf(type), null, batch.length) : batch.columns[i],
    );
    yield { ...batch, columns: vectors };
  }
}
