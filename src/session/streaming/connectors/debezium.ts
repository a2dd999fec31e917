// Debezium's JSON: a line for each change, with the row `before` it, the row `after` it and the `op`.

import type { ConnectorTable } from '../../../catalog/objects.js';
import {
  type Batch,
  type ChangeBatch,
  concatBatches,
  DELETE,
  gatherBatch,
  INSERT,
  isRetraction,
  rowsOf,
  UPDATE_AFTER,
  UPDATE_BEFORE,
} from '../../../columns/batch.js';
import { SqlError } from '../../../errors/sql-error.js';
import { didYouMean } from '../../../errors/suggest.js';
import { checkFileTable, type FileTable } from '../../../files/connector.js';
import { encodeJson } from '../../../files/json/encode.js';
import { decodeFileTable } from '../../../files/lines.js';
import type { RunContext } from '../../../runtime/context.js';
import type { TextStyle } from '../../../types/format.js';
import { type Field, STRING } from '../../../types/sql-type.js';
import type { Value } from '../../../types/value.js';
import { flagOption } from './options.js';

const PREFIX = 'debezium-json.';
const SCHEMA_INCLUDE = `${PREFIX}schema-include`;
const IGNORE_ERRORS = `${PREFIX}ignore-parse-errors`;
const OPTIONS = [
  SCHEMA_INCLUDE,
  IGNORE_ERRORS,
  ...['timestamp-format.standard', 'map-null-key.mode', 'map-null-key.literal'].map((name) => PREFIX + name),
  ...['encode.decimal-as-plain-number', 'encode.ignore-null-fields'].map((name) => PREFIX + name),
];

/** The same files as a table of plain JSON. It also checks the format's options. */
export function asJsonTable(table: ConnectorTable, fields: readonly Field[] = table.fields): FileTable {
  flagOption(table, SCHEMA_INCLUDE);
  flagOption(table, IGNORE_ERRORS);
  const options = new Map<string, string>();
  for (const [key, value] of table.options) {
    if (/^(debezium-)?json\./.test(key) && !OPTIONS.includes(key)) {
      throw new SqlError('name', `The format 'debezium-json' has no option '${key}'`, {
        hint: didYouMean(key, OPTIONS),
      });
    }
    if (key !== SCHEMA_INCLUDE) options.set(key.replace(PREFIX, 'json.'), value);
  }
  return { fields, options: options.set('format', 'json') };
}

const textFields = (...names: string[]): Field[] => names.map((name) => ({ name, type: STRING, nullable: true }));

type Blocks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** Decodes one input. Each level of nesting goes through the JSON reader in turn, so that no digit is lost. */
export class DebeziumReader {
  private messagesRead = 0;

  constructor(
    private readonly table: ConnectorTable,
    private readonly name: string,
    private readonly context: RunContext,
  ) {}

  async *read(blocks: Blocks): AsyncGenerator<ChangeBatch> {
    const envelope = textFields('before', 'after', 'op');
    const wrapped = flagOption(this.table, SCHEMA_INCLUDE);
    const outermost = asJsonTable(this.table, wrapped ? textFields('payload') : envelope);
    for await (const batch of decodeFileTable(outermost, blocks, this.name, this.context)) {
      const messages = wrapped ? await this.unnest(rowsOf(batch), 0, envelope) : batch;
      yield await this.changesIn(rowsOf(messages));
      this.messagesRead += batch.length;
    }
  }

  private async changesIn(messages: readonly Value[][]): Promise<ChangeBatch> {
    const fields = this.table.fields.map((field) => ({ ...field, nullable: true }));
    const images = concatBatches([await this.unnest(messages, 0, fields), await this.unnest(messages, 1, fields)]);
    const lenient = flagOption(this.table, IGNORE_ERRORS);
    const rows: number[] = [];
    const ops: number[] = [];
    messages.forEach((message, i) => {
      const own = OPS_BY_CODE.get(message[2]) ?? [];
      const places = own.map((op) => (isRetraction(op) ? i : messages.length + i));
      const lacking = this.table.fields.find(
        ({ nullable }, column) => !nullable && places.some((place) => images.columns[column].nulls?.[place]),
      );
      const fault = faultIn(message) ?? (lacking && `the column '${lacking.name}' is NOT NULL, but has no value`);
      if (fault && !lenient) throw this.refusal(i, fault);
      if (fault) return;
      rows.push(...places);
      ops.push(...own);
    });
    return { ...gatherBatch(images, Int32Array.from(rows)), ops: Uint8Array.from(ops) };
  }

  /** One row for each message, from the object in one of its columns. */
  private async unnest(messages: readonly Value[][], column: number, fields: readonly Field[]): Promise<Batch> {
    const lines = messages.map((message) => (isObject(message[column]) ? `${message[column]}\n` : '{}\n')).join('');
    const decode = async (text: string): Promise<Batch> => {
      const quiet = { ...this.context, notify() {} };
      const batches: Batch[] = [];
      for await (const batch of decodeFileTable(
        asJsonTable(this.table, fields),
        [Buffer.from(text)],
        this.name,
        quiet,
      )) {
        batches.push(batch);
      }
      return concatBatches(batches);
    };
    // After a failure, empty lines in the place of the earlier messages make the error name the right one.
    const batch = await decode(lines).catch(() => decode('\n'.repeat(this.messagesRead) + lines));
    if (batch.length !== messages.length) throw this.refusal(0, 'a row from here on is not a JSON object');
    return batch;
  }

  private refusal(message: number, fault: string): SqlError {
    return new SqlError('file', `Cannot read '${this.name}', message ${this.messagesRead + message + 1}: ${fault}`, {
      hint: `'${IGNORE_ERRORS}' = 'true' skips such messages.`,
    });
  }
}

const OPS_BY_CODE = new Map<Value, readonly number[]>([
  ['c', [INSERT]],
  ['r', [INSERT]],
  ['u', [UPDATE_BEFORE, UPDATE_AFTER]],
  ['d', [DELETE]],
]);

const isObject = (text: Value): boolean => typeof text === 'string' && text.startsWith('{');

function faultIn([before, after, code]: readonly Value[]): string | undefined {
  const ops = OPS_BY_CODE.get(code);
  if (code === null) return `it has no "op" (if each message is inside a "payload", set '${SCHEMA_INCLUDE}')`;
  if (!ops) return `its "op" is ${JSON.stringify(code)}, not "c", "r", "u" or "d"`;
  if (ops.some(isRetraction) && !isObject(before))
    return 'it updates or deletes a row, but does not give it in "before"';
  return code === 'd' || isObject(after) ? undefined : 'it does not give the new row in "after"';
}

/** As Flink does, it writes an update as a delete and then a create. */
export async function* encodeDebezium(
  table: ConnectorTable,
  changelog: Iterable<ChangeBatch> | AsyncIterable<ChangeBatch>,
  style: TextStyle,
): AsyncGenerator<Uint8Array> {
  const output = checkFileTable(asJsonTable(table)).output(style);
  for await (const { length, columns, ops } of changelog) {
    let row = 0;
    for await (const bytes of encodeJson(table.fields, [{ length, columns }], output)) {
      const images = Buffer.from(bytes).toString().split('\n').slice(0, -1);
      const messages = images.map((image) =>
        ops && isRetraction(ops[row++])
          ? `{"before":${image},"after":null,"op":"d"}\n`
          : `{"before":null,"after":${image},"op":"c"}\n`,
      );
      yield Buffer.from(messages.join(''));
    }
  }
}
