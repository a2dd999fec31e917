// Several Parquet files as one table, or Parquet files under columns that a statement declares.
import { constantVector } from '../columns/build.js';
import { layoutOf, type Vector } from '../columns/vector.js';
import { checkLimit } from '../errors/limits.js';
import { SqlError } from '../errors/sql-error.js';
import { checkpoint, type RunContext } from '../runtime/context.js';
import type { RowSource } from '../runtime/row-source.js';
import type { Field } from '../types/sql-type.js';
import { convertVector, isConvertible, widerType } from './cells/convert.js';
import { typeWord } from './cells/reading.js';
import type { FileSource } from './file-source.js';
import { blocksOf, type Content, openText } from './io/decode.js';
import { refusal } from './io/errors.js';
import { storePipe } from './io/pipes.js';
import type { StoredFile } from './io/stored-file.js';
import { openParquet } from './parquet/read.js';
import type { Input } from './text/layouts.js';

interface Part {
  readonly name: string;
  readonly source: RowSource;
  /** Held so that the copy of a pipe stays open. */
  readonly file: StoredFile;
}

export async function openParquetFiles(
  inputs: readonly Input[],
  context: RunContext,
  declared?: readonly Field[],
): Promise<FileSource> {
  const parts: Part[] = [];
  for (const { content } of inputs) {
    const file = content.isGzip ? await unpack(content, context) : content.file;
    parts.push({ name: file.name, file, source: await openParquet(file.path) });
    await checkpoint(context);
  }
  const fields = declared ?? (parts.length === 1 ? parts[0].source.fields : unifiedFields(parts));
  const places = parts.map((part) =>
    fields === part.source.fields ? fields.map((_, i) => i) : placesIn(part, fields),
  );
  return {
    fields,
    estimatedRows: parts.reduce((sum, { source }) => sum + source.estimatedRows, 0),
    async *scan(positions, scanContext) {
      for (const [file, part] of parts.entries()) {
        const wanted = positions.map((position) => places[file][position]);
        for await (const { length, columns } of part.source.scan(
          wanted.filter((place) => place >= 0),
          scanContext,
        )) {
          let taken = 0;
          const fitted = positions.map((position, i) =>
            fit(wanted[i] < 0 ? undefined : columns[taken++], length, part, wanted[i], fields[position]),
          );
          yield { length, columns: fitted, file };
        }
      }
    },
  };
}

/** Parquet is read from its end, which gzip does not allow. */
async function unpack(content: Content, { signal }: RunContext): Promise<StoredFile> {
  const reader = await openText({ ...content, encoding: undefined });
  try {
    return await storePipe(content.file.name, blocksOf(reader), signal);
  } finally {
    await reader.close();
  }
}

function unifiedFields(parts: readonly Part[]): Field[] {
  const fields = new Map<string, { field: Field; from: string }>();
  for (const { name: path, source } of parts) {
    const keys = new Set<string>();
    for (const { name, type } of source.fields) {
      const key = keys.has(name.toLowerCase()) ? `\0${name}` : name.toLowerCase();
      keys.add(key);
      const { field, from } = fields.get(key) ?? { field: { name, type, nullable: true }, from: path };
      const wider = widerType(field.type, type);
      if (!wider)
        throw new SqlError(
          'type',
          `Column '${name}' is ${typeWord(field.type)} in '${from}', but ${typeWord(type)} in '${path}'`,
        );
      fields.set(key, { field: { ...field, type: wider }, from });
    }
    checkLimit('columns', fields.size);
  }
  return [...fields.values()].map(({ field }) => field);
}

/** For each field, its position in the file, or −1. */
function placesIn({ name: path, source }: Part, fields: readonly Field[]): number[] {
  const exact = new Map(source.fields.map(({ name }, i) => [name, i]));
  const folded = new Map(source.fields.map(({ name }, i) => [name.toLowerCase(), i]));
  return fields.map(({ name, type }) => {
    const place = exact.get(name) ?? folded.get(name.toLowerCase()) ?? -1;
    const stored = source.fields[place]?.type;
    if (stored && !isConvertible(stored, type))
      throw refusal(path, `its column '${name}' is ${typeWord(stored)}, not ${typeWord(type)}`);
    return place;
  });
}

function fit(
  vector: Vector | undefined,
  length: number,
  part: Part,
  place: number,
  { name, type, nullable }: Field,
): Vector {
  const fitted = vector
    ? convertVector(vector, part.source.fields[place].type, type)
    : constantVector(layoutOf(type), null, length);
  if (!fitted) throw refusal(part.name, `a value in its column '${name}' does not fit ${typeWord(type)}`);
  if (!nullable && fitted.nulls?.includes(1)) throw refusal(part.name, `column '${name}' is NOT NULL, but has a NULL`);
  return fitted;
}
