import { setTimeout as sleep } from 'node:timers/promises';
import type { Endpoint } from './endpoint.js';

export type RowFormat = 'JSON' | 'PLAIN_TEXT';

/** Flink's `LogicalType` as JSON. Like every number from the gateway, its sizes arrive as text. */
export interface LogicalType {
  readonly type: string;
  readonly nullable?: boolean;
  readonly length?: string;
  readonly precision?: string;
  readonly scale?: string;
  readonly elementType?: LogicalType;
  readonly keyType?: LogicalType;
  readonly valueType?: LogicalType;
  readonly fields?: readonly { readonly name: string; readonly fieldType: LogicalType }[];
}

/** A page as the gateway sends it. API version 1 says neither what kind of result it is part of, nor whether of a query. */
interface Reply {
  readonly resultType?: string;
  readonly resultKind?: string;
  readonly isQueryResult?: boolean;
  readonly results?: Partial<Pick<Page, 'columns' | 'data'>> | null;
  readonly nextResultUri?: string | null;
}

export interface Page extends Pick<Reply, 'resultKind' | 'isQueryResult'> {
  readonly columns: readonly { readonly name: string; readonly logicalType: LogicalType }[];
  readonly data: readonly { readonly kind: string; readonly fields: readonly unknown[] }[];
  /** The number of the next page, unless this is the last. */
  readonly next: string | undefined;
}

const FIRST_PAUSE = 5;
const LONGEST_PAUSE = 200;

/** One statement on the gateway. Its result is a row of numbered pages, and the last one read can be read again. */
export class Operation {
  #token = '0';
  #pause = FIRST_PAUSE;
  #closed = false;

  constructor(
    readonly endpoint: Endpoint,
    readonly path: string,
  ) {}

  /** The current page, once the gateway has one. It may hold no rows. */
  async page(format: RowFormat, signal: AbortSignal): Promise<Page> {
    for (;;) {
      const reply = (await this.endpoint.read(
        `${this.path}/result/${this.#token}?rowFormat=${format}`,
        signal,
      )) as Reply;
      if (reply.resultType !== 'NOT_READY') return this.#pageOf(reply);
      this.#token = tokenIn(reply.nextResultUri) ?? this.#token;
      await this.#wait(signal);
    }
  }

  /** Moves past a page, and says whether another follows. */
  async advance(page: Page, signal: AbortSignal): Promise<boolean> {
    if (page.next === undefined) return false;
    this.#token = page.next;
    if (page.data.length > 0) this.#pause = FIRST_PAUSE;
    else await this.#wait(signal);
    return true;
  }

  /** Closing a query also cancels its job. */
  async close(unfinished: boolean): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    if (unfinished) await this.endpoint.mention('POST', `${this.path}/cancel`);
    await this.endpoint.mention('DELETE', `${this.path}/close`);
  }

  #pageOf({ resultType, resultKind, isQueryResult, results, nextResultUri }: Reply): Page {
    const [columns, data] = [results?.columns ?? [], results?.data ?? []];
    const isLast = resultType === 'EOS' || !nextResultUri;
    const next = isLast ? undefined : tokenIn(nextResultUri);
    const wellFormed =
      (resultType === 'EOS' || (resultType === 'PAYLOAD' && (isLast ? results : next))) &&
      Array.isArray(columns) &&
      columns.every((column) => typeof column?.name === 'string' && typeof column.logicalType?.type === 'string') &&
      Array.isArray(data) &&
      data.every((row) => Array.isArray(row?.fields));
    if (!wellFormed) throw this.endpoint.fault('sent a page that is not a result');
    return { resultKind, isQueryResult, columns, data, next };
  }

  async #wait(signal: AbortSignal): Promise<void> {
    await sleep(this.#pause, undefined, { signal });
    this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE);
  }
}

/** Only the number is taken: the gateway does not know the path under which a proxy serves it. */
function tokenIn(uri: string | null | undefined): string | undefined {
  return /\bresult\/(\d+)/.exec(uri ?? '')?.[1];
}
