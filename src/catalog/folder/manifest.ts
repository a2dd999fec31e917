import { SqlError } from '../../errors/sql-error.js';
import { parseStoredType, spellStoredType } from '../../files/parquet/stored-type.js';
import type { Field, SqlType } from '../../types/sql-type.js';
import type { ConnectorTable, NewTable, View } from '../objects.js';
import { JsonNode, parseJson } from './json-node.js';
import { dataFileNumber, sha256 } from './layout.js';

// The text of catalog.json, as docs/storage.md promises it.

const APPLICATION = 'setsql';
const FORMAT = 1;

export interface FileEntry {
  readonly name: string;
  readonly rows: number;
  readonly bytes: number;
  readonly sha256: string;
}

export type ObjectEntry = (NewTable & { readonly files: readonly FileEntry[] }) | ConnectorTable | View;

export interface Manifest {
  readonly lastFile: number;
  readonly lastArrival: number;
  readonly objects: readonly ObjectEntry[];
}

/** The checksum is the last member, and covers every byte before its line. */
export const sealed = (body: string): string => `${body}  "sha256": "${sha256(body)}"\n}\n`;

export function formatManifest({ lastFile, lastArrival, objects }: Manifest): string {
  const head = Object.entries({ application: APPLICATION, format: FORMAT, lastFile, lastArrival });
  const members = head.map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  return sealed(`{\n${members.join('')}  "objects": ${listText(objects.map(objectText), '  ')},\n`);
}

function listText(items: readonly string[], indent: string): string {
  return items.length === 0 ? '[]' : `[\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}]`;
}

/** An object that a commit leaves alone is not spelled out again. */
const objectTexts = new WeakMap<ObjectEntry, string>();

function objectText(object: ObjectEntry): string {
  const known = objectTexts.get(object);
  if (known) return known;
  const valueText = (value: unknown): string =>
    Array.isArray(value)
      ? listText(
          value.map((item) => JSON.stringify(item)),
          '      ',
        )
      : JSON.stringify(value);
  const members = Object.entries(membersOf(object)).filter(([, value]) => value !== undefined);
  const text = `{\n${members.map(([key, value]) => `      "${key}": ${valueText(value)}`).join(',\n')}\n    }`;
  objectTexts.set(object, text);
  return text;
}

function membersOf(object: ObjectEntry): Record<string, unknown> {
  const columns = object.fields.map(({ name, type, nullable }) => ({ name, type: typeText(type), nullable }));
  const common = { kind: object.kind, name: object.name, columns };
  if (object.kind === 'view')
    return { ...common, dialect: object.dialect, sql: object.sql, queryNames: object.queryNames };
  if (object.kind === 'connector') return { ...common, provider: object.provider, options: [...object.options] };
  return { ...common, files: object.files.map(({ name, rows, bytes, sha256 }) => ({ name, rows, bytes, sha256 })) };
}

/** A type that could not be read back would lock the user out of the whole folder. */
function typeText(type: SqlType): string {
  const text = spellStoredType(type);
  if (!parseStoredType(text)) throw new SqlError('unsupported', `A column of type ${text} cannot be stored`);
  return text;
}

export function parseManifest(text: string, path: string): Manifest {
  const refusal = (cause: string, hint: string): SqlError => new SqlError('storage', `${path} ${cause}`, { hint });
  const damaged = (cause: string): SqlError =>
    refusal(`is damaged: ${cause}`, 'Restore the folder from a copy. It was left as it is.');
  const json = parseJson(text);
  if (json !== undefined && json?.application !== APPLICATION && !text.includes('"lastArrival"')) {
    throw refusal('is not the catalog of a setsql database', 'Give --db a new or empty folder.');
  }
  // This comes first, since a later format may have another kind of checksum.
  if (typeof json?.format === 'number' && json.format > FORMAT) {
    throw refusal(
      `is in format ${json.format}, which is newer than this setsql reads (format ${FORMAT})`,
      'Upgrade setsql.',
    );
  }
  if (text !== sealed(text.slice(0, text.lastIndexOf('  "sha256": ')))) throw damaged('it fails its checksum');
  return readManifest(new JsonNode(json, 'catalog', damaged));
}

function readManifest(root: JsonNode): Manifest {
  if (root.get('format').count() !== FORMAT) throw root.get('format').invalid();
  const lastFile = root.get('lastFile').count();
  const objects = root.get('objects').list(readObject);
  const files = objects.flatMap((object) => (object.kind === 'table' ? object.files : []));
  const repeatsName = (items: readonly { name: string }[]): boolean =>
    new Set(items.map(({ name }) => name)).size < items.length;
  if (repeatsName(objects) || repeatsName(files)) throw root.get('objects').invalid();
  return { lastFile, lastArrival: root.get('lastArrival').count(), objects };
}

function readObject(node: JsonNode): ObjectEntry {
  const kind = node.get('kind').oneOf('table', 'view', 'connector');
  const common = { name: node.get('name').text(), temporary: false, fields: node.get('columns').list(readField) };
  if (kind === 'connector') {
    const options = node.get('options').list((pair) => [pair.get(0).text(), pair.get(1).text()] as const);
    return { kind, ...common, provider: node.optional('provider')?.text(), options: new Map(options) };
  }
  if (common.fields.length === 0) throw node.get('columns').invalid();
  if (kind === 'table') return { kind, ...common, files: node.get('files').list(readFile) };
  return {
    kind,
    ...common,
    dialect: node.get('dialect').oneOf('flink', 'spark'),
    sql: node.get('sql').text(),
    queryNames: node.optional('queryNames')?.list((name) => name.text()),
  };
}

function readField(node: JsonNode): Field {
  const type = parseStoredType(node.get('type').text());
  if (!type) throw node.get('type').invalid();
  return { name: node.get('name').text(), type, nullable: node.get('nullable').oneOf(true, false) };
}

function readFile(node: JsonNode): FileEntry {
  const name = node.get('name').text();
  // Files are opened and removed by this name, so it must not lead out of the folder.
  if (dataFileNumber(name) === undefined) throw node.get('name').invalid();
  return { name, rows: node.get('rows').count(), bytes: node.get('bytes').count(), sha256: node.get('sha256').text() };
}
