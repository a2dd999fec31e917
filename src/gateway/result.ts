import { batchOf, type ChangeBatch } from '../columns/batch.js';
import { excerpt } from '../types/text.js';
import type { Value } from '../types/value.js';
import { type CellReader, type ClusterColumn, columnOf } from './columns.js';
import { FlinkFailure } from './endpoint.js';
import type { Operation, Page } from './operation.js';

/** In the order of `CHANGE_LABELS`. */
const ROW_KINDS = ['INSERT', 'UPDATE_BEFORE', 'UPDATE_AFTER', 'DELETE'];

/** One page, in the forms that its columns need. */
interface Forms {
  readonly json?: Page;
  readonly text?: Page;
}

/**
 * Reads an operation's pages into batches. Cells come from a page's JSON form, which is exact and tells NULL from
 * the text `<NULL>`. The printed form is read too for types that setsql lacks, and alone when Flink cannot write JSON.
 */
export class ResultReader {
  columns: readonly ClusterColumn[] = [];
  #writesJson = true;
  #forms: Forms = {};

  constructor(
    private readonly operation: Operation,
    private readonly signal: AbortSignal,
  ) {}

  /** Waits for the first page that says what kind of result this is. */
  async open(inUtc: boolean): Promise<Page> {
    let page = await this.#fetch();
    while (page.columns.length === 0 && page.data.length === 0 && (await this.operation.advance(page, this.signal))) {
      page = await this.#fetch();
    }
    this.columns = page.columns.map(({ name, logicalType }) => columnOf(name, logicalType, inUtc));
    return page;
  }

  async *batches(): AsyncGenerator<ChangeBatch> {
    let page = (this.#forms.json ?? this.#forms.text) as Page;
    for (;;) {
      if (page.data.length > 0) yield await this.#decode(page);
      if (!(await this.operation.advance(page, this.signal))) return;
      page = await this.#fetch();
    }
  }

  async #fetch(): Promise<Page> {
    try {
      const page = await this.operation.page(this.#writesJson ? 'JSON' : 'PLAIN_TEXT', this.signal);
      this.#forms = this.#writesJson ? { json: page } : { text: page };
      return page;
    } catch (error) {
      // As for a MAP whose keys are not text.
      const noJson = error instanceof FlinkFailure && error.message.includes('Could not map response to JSON');
      if (!noJson || !this.#writesJson) throw error;
      this.#writesJson = false;
      return this.#fetch();
    }
  }

  async #decode({ data }: Page): Promise<ChangeBatch> {
    const { columns } = this;
    if (data.some(({ fields }) => fields.length !== columns.length)) {
      throw this.operation.endpoint.fault('sent a row that does not fit its columns');
    }
    const { json } = this.#forms;
    const needsText = columns.some((column) => !column.fromJson);
    const text = this.#forms.text ?? (needsText ? await this.operation.page('PLAIN_TEXT', this.signal) : undefined);
    const rows = data.map(({ fields }, row) =>
      columns.map((column, i) => {
        if (fields[i] === null || (!json && fields[i] === '<NULL>')) return null;
        if (json && column.fromJson) return this.#read(fields[i], column.fromJson, column);
        return this.#read(text?.data[row]?.fields[i], column.fromText, column);
      }),
    );
    const ops = Uint8Array.from(data, ({ kind }) => ROW_KINDS.indexOf(kind));
    if (ops.includes(0xff)) throw this.operation.endpoint.fault('sent a row of an unknown kind');
    const batch = batchOf(
      columns.map(({ type }) => type),
      rows,
    );
    return ops.some(Boolean) ? { ...batch, ops } : batch;
  }

  #read(cell: unknown, reader: CellReader, { name, typeName }: ClusterColumn): Value {
    const value = cell === undefined ? undefined : reader(textOf(cell));
    if (value !== undefined) return value;
    throw this.operation.endpoint.fault(`sent ${excerpt(String(cell))} for the ${typeName} column '${name}'`);
  }
}

/** API version 1 sends nested values only as JSON. */
function textOf(cell: unknown): string {
  if (cell === null) return 'NULL';
  if (typeof cell !== 'object') return String(cell);
  if (Array.isArray(cell)) return `[${cell.map(textOf).join(', ')}]`;
  const entries = Object.entries(cell).map(([key, value]) => `${key}=${textOf(value)}`);
  return `{${entries.join(', ')}}`;
}
