// Flink and Spark keep a partitioned table in folders such as `year=2025/`, and leave that column out of the files.
import { dirname, relative, sep } from 'node:path';
import { unescape as decodePercents } from 'node:querystring';
import { gatherVector } from '../columns/gather.js';
import type { Vector } from '../columns/vector.js';
import { type Field, STRING } from '../types/sql-type.js';
import { cellsOf } from './cells/cells.js';
import { declaredReading, inferReading } from './cells/infer.js';
import { readCells } from './cells/reading.js';
import { Family, type InferenceRules, scanCells, shapeOf } from './cells/shape.js';
import type { FileSource } from './file-source.js';
import { refusal } from './io/errors.js';
import type { Input } from './text/layouts.js';

const NULL_PARTITIONS = ['__HIVE_DEFAULT_PARTITION__', '__DEFAULT_PARTITION__'];
const RULES: InferenceRules = {
  families: Family.any,
  datePatterns: [],
  decimalMark: undefined,
  expectsCommas: false,
  isSpark: false,
};

/** Each key in the folder names below `folder`, with its text for each file. */
export function partitionsOf(folder: string | undefined, inputs: readonly Input[]): Map<string, (string | null)[]> {
  const partitions = new Map<string, (string | null)[]>();
  for (const [file, { content }] of folder === undefined ? [] : inputs.entries()) {
    for (const segment of relative(folder ?? '', dirname(content.file.path)).split(sep)) {
      const [key, value] =
        /^([^=]+)=(.*)$/
          .exec(segment)
          ?.slice(1)
          .map((part) => decodePercents(part)) ?? [];
      if (key === undefined) continue;
      const values = partitions.get(key) ?? inputs.map(() => null);
      values[file] = NULL_PARTITIONS.includes(value) ? null : value;
      partitions.set(key, values);
    }
  }
  return partitions;
}

/** Adds the keys that are not columns already, last and with inferred types. */
export function withPartitions(
  source: FileSource,
  folder: string | undefined,
  inputs: readonly Input[],
  isSpark = false,
): FileSource {
  const partitions = partitionsOf(folder, inputs);
  const taken = new Set(source.fields.map(({ name }) => name.toLowerCase()));
  const rules = { ...RULES, isSpark, narrowsIntegers: isSpark };
  const added = [...partitions].flatMap(([name, values]) => {
    const scans = scanCells(cellsOf(values), Family.any, rules);
    return taken.has(name.toLowerCase())
      ? []
      : [{ name, type: inferReading(shapeOf(scans, false), rules).type, nullable: true }];
  });
  return added.length === 0 ? source : partitionedSource(source, [...source.fields, ...added], partitions, inputs);
}

/** A source with `fields`, of which those that `source` lacks come from the folder names. */
export function partitionedSource(
  source: FileSource,
  fields: readonly Field[],
  partitions: ReadonlyMap<string, readonly (string | null)[]>,
  inputs: readonly Input[],
): FileSource {
  const inner = new Map(source.fields.map(({ name }, position) => [name, position]));
  const origins = fields.map(
    (field): number | Vector => inner.get(field.name) ?? valuesByFile(field, partitions.get(field.name) ?? [], inputs),
  );
  const innerPositions = (positions: readonly number[]): number[] =>
    positions.map((position) => origins[position]).filter((origin) => typeof origin === 'number');
  const { withTextAt } = source;
  return {
    fields,
    estimatedRows: source.estimatedRows,
    async *scan(positions, context) {
      for await (const { length, columns, file } of source.scan(innerPositions(positions), context)) {
        let taken = 0;
        const column = (origin: number | Vector): Vector =>
          typeof origin === 'number' ? columns[taken++] : gatherVector(origin, new Int32Array(length).fill(file));
        yield { length, file, columns: positions.map((position) => column(origins[position])) };
      }
    },
    isBlankAt: (position) => innerPositions([position]).some((origin) => source.isBlankAt?.(origin)),
    withTextAt:
      withTextAt &&
      ((positions) => {
        const retyped = fields.map((field, i) => (positions.includes(i) ? { ...field, type: STRING } : field));
        return partitionedSource(withTextAt(innerPositions(positions)), retyped, partitions, inputs);
      }),
  };
}

function valuesByFile(
  { name, type, nullable }: Field,
  values: readonly (string | null)[],
  inputs: readonly Input[],
): Vector {
  const { vector, badRows } = readCells(cellsOf(values), declaredReading(type, { binary: 'raw' }));
  const bad = badRows[0] ?? (nullable ? -1 : values.indexOf(null));
  if (bad >= 0) throw refusal(inputs[bad].content.file.name, `its folder gives no valid value for column '${name}'`);
  return vector;
}
