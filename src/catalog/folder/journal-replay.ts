import { readFileSync } from 'node:fs';
import { SqlError } from '../../errors/sql-error.js';
import type { StoredState } from '../store.js';
import { TableSnapshot } from '../table.js';
import { hasTypesOf, inMemoryFile } from './data-file.js';
import { storageError } from './faults.js';
import { journalLine } from './journal.js';
import { JsonNode, parseJson } from './json-node.js';

export function readJournalText(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw storageError(`read ${path}`, error);
  }
}

/** The state of the catalog, with the rows of its journal added in memory. */
export async function replayJournal(text: string | undefined, path: string, state: StoredState): Promise<StoredState> {
  if (!text) return state;
  const { readFooter } = await import('../../files/parquet/footer.js');
  const { readParquetNow } = await import('../../files/parquet/scan.js');
  const objects = new Map(state.objects.map((object) => [object.name, object]));
  let { sequence } = state;
  for (const append of appendsIn(text, path)) {
    const table = objects.get(append.get('table').text());
    if (!(table instanceof TableSnapshot)) throw append.get('table').invalid();
    const file = inMemoryFile(path, Buffer.from(append.get('parquet').text(), 'base64'));
    const footer = readFooter(file);
    if (!hasTypesOf(footer, table.fields)) throw append.get('parquet').invalid();
    sequence = append.get('arrival').count();
    objects.set(
      table.name,
      readParquetNow(file, footer).reduce((older, batch) => older.withBatch(batch, sequence), table),
    );
  }
  return { objects: [...objects.values()], sequence: Math.max(sequence, state.sequence) };
}

function appendsIn(text: string, path: string): JsonNode[] {
  const lines = text.split('\n');
  // A crash can leave the last line cut short, or with zeros where a block is missing. It was never acknowledged.
  if (lines.pop() === '' && lines.at(-1)?.includes('\0')) lines.pop();
  return lines.flatMap((line, i) => {
    const hint = `Restore the folder from a copy, or give up the last inserts: keep only the first ${i} lines.`;
    const damaged = (cause: string): SqlError => new SqlError('storage', `${path} is damaged: ${cause}`, { hint });
    const json = line.slice(line.indexOf(' ') + 1);
    if (journalLine(json) !== `${line}\n`) throw damaged(`line ${i + 1} fails its checksum`);
    const record = new JsonNode(parseJson(json), `line ${i + 1}: record`, damaged);
    if (record.get('line').count() !== i + 1) throw damaged(`line ${i + 1} is missing`);
    return record.get('appends').list((append) => append);
  });
}
