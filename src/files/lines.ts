// Decoding for input that may never end, where each row is wanted as soon as its line is in.
import type { Batch } from '../columns/batch.js';
import { LIMITS } from '../errors/limits.js';
import { SqlError } from '../errors/sql-error.js';
import { checkpoint, type RunContext } from '../runtime/context.js';
import { hasBytesAt, UTF8_MARK } from './cells/ascii.js';
import { checkFileTable, type FileTable } from './connector.js';
import { copyToChunk, textOf } from './text/chunk.js';
import { checkUtf8 } from './text/code-page.js';
import { DECODE_CHUNK, type DecodeJob } from './text/decode-chunk.js';
import { describeIncident } from './text/incidents.js';
import { declaredColumns } from './text/open-text.js';
import { afterLastLine, countLineEnds, faultAtLine } from './text/read-chunks.js';
import { type Incident, limitFault } from './text/split.js';
import type { Syntax } from './text/syntax.js';
import { wantedColumn } from './text/text-source.js';

/** The rows of a table's CSV or JSON Lines, from blocks of UTF-8 that may end anywhere. Errors call them `name`. */
export async function* decodeFileTable(
  table: FileTable,
  blocks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  name: string,
  context: Pick<RunContext, 'notify' | 'signal'>,
): AsyncGenerator<Batch> {
  const decoder = new LineDecoder(table, name, context.notify);
  for await (const block of blocks) {
    yield* decoder.push(block);
    await checkpoint(context);
  }
  yield* decoder.end();
}

/** Below this, an unfinished row is tried again with every line. Past it, only when it has doubled. */
const PATIENT_BYTES = 64 * 1024;

class LineDecoder {
  private readonly syntax: Syntax;
  private readonly job: DecodeJob;
  private readonly told = new Set<string>();
  private waiting: Uint8Array[] = [];
  private waitingBytes = 0;
  private retryAt = 0;
  private line = 1;

  constructor(
    table: FileTable,
    private readonly name: string,
    private readonly notify: RunContext['notify'],
  ) {
    const { format, text } = checkFileTable(table);
    if (format === 'parquet')
      throw new SqlError('unsupported', `Cannot read '${name}': Parquet does not come in lines`);
    this.syntax =
      format === 'csv'
        ? { delimiter: ',', ...text.csv, kind: 'csv', width: table.fields.length }
        : { ...text.json, kind: 'json', isArray: false, opening: '{' };
    const columns = declaredColumns(table.fields, [{ syntax: this.syntax }], text);
    this.job = { columns: columns.map((column) => wantedColumn(column, 0)), badValues: text.badValues };
  }

  *push(block: Uint8Array): Generator<Batch> {
    const end = afterLastLine(block);
    if (end > 0) this.hold(block.subarray(0, end));
    if (end > 0 && this.waitingBytes >= this.retryAt) yield* this.decode(false);
    this.hold(block.subarray(end));
    if (this.waitingBytes > LIMITS.rowBytes.value) throw faultAtLine(this.name, this.line, limitFault('rowBytes', 0));
  }

  end(): Generator<Batch> {
    return this.decode(true);
  }

  private hold(bytes: Uint8Array): void {
    this.waiting.push(bytes);
    this.waitingBytes += bytes.length;
  }

  private *decode(isLast: boolean): Generator<Batch> {
    let chunk = copyToChunk(this.waiting, 0, isLast);
    if (this.line === 1 && hasBytesAt(chunk.bytes, 0, UTF8_MARK))
      chunk = copyToChunk([textOf(chunk, UTF8_MARK.length)], 0, isLast);
    const lineAt = (offset: number): number => this.line + countLineEnds(chunk.bytes.subarray(0, offset));
    const result = DECODE_CHUNK.run({ chunk, syntax: this.syntax, job: this.job, isSmall: true });
    const fault = checkUtf8(textOf(chunk)) ?? result.fault;
    if (fault) throw faultAtLine(this.name, lineAt(fault.offset), fault);
    // There is no end at which to give a total, so each kind is told once.
    for (const [incident, { count, offset }] of Object.entries(result.tally)) {
      if (this.told.has(incident)) continue;
      this.told.add(incident);
      this.notify(describeIncident(incident as Incident, count, `'${this.name}' (from line ${lineAt(offset)})`));
    }
    this.line = lineAt(result.consumed);
    this.waiting = [textOf(chunk, result.consumed)];
    this.waitingBytes = chunk.length - result.consumed;
    this.retryAt = this.waitingBytes > PATIENT_BYTES ? 2 * this.waitingBytes : 0;
    if (result.batch.length > 0) yield result.batch;
    if (result.isFull) yield* this.decode(isLast);
  }
}
