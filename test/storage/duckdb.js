import { DuckDBInstance } from '@duckdb/node-api';
import { nanosPerTick } from '../../src/types/calendar.js';

const connection = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();

export const duck = async (sql) => (await connection.runAndReadAll(sql)).getRows();

/** DuckDB's value in the form that setsql has for `type`. */
function asValue(value, type) {
  if (value === null) return null;
  switch (type.kind) {
    case 'decimal':
      return value.value ?? value;
    case 'bigint':
      return BigInt(value);
    case 'date':
      return value.days;
    case 'time':
      return value.nanos ?? value.micros * 1000n;
    case 'timestamp':
      return (value.nanos ?? value.micros * 1000n) / nanosPerTick(type);
    case 'binary':
    case 'varbinary':
      return new Uint8Array(value.bytes);
    case 'varchar':
      return String(value);
    default:
      return value;
  }
}

/** What DuckDB reads from Parquet files, with nested values as JSON text. */
export async function duckRead(path, fields) {
  const columns = (await duck(`DESCRIBE FROM read_parquet('${path}')`)).map(([, type], i) =>
    /\[\]$|^STRUCT|^MAP/.test(type) ? `to_json(#${i + 1})::VARCHAR` : `#${i + 1}`,
  );
  const rows = await duck(`SELECT ${columns} FROM read_parquet('${path}')`);
  return rows.map((row) => row.map((value, i) => asValue(value, fields[i].type)));
}
