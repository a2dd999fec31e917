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

export interface Page {
  readonly resultType: 'NOT_READY' | 'PAYLOAD' | 'EOS';
  readonly resultKind: 'SUCCESS' | 'SUCCESS_WITH_CONTENT';
  readonly isQueryResult: boolean;
  readonly results: {
    readonly columns: readonly { readonly name: string; readonly logicalType: LogicalType }[];
    readonly data: readonly { readonly kind: string; readonly fields: readonly unknown[] }[];
  };
  readonly nextResultUri?: string | null;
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
      const page = (await this.endpoint.read(`${this.path}/result/${this.#token}?rowFormat=${format}`, signal)) as Page;
      if (page.resultType === 'NOT_READY') {
        await this.#wait(signal);
        continue;
      }
      const whole = Array.isArray(page.results?.data) && Array.isArray(page.results.columns);
      if (whole && (page.resultType === 'PAYLOAD' || page.resultType === 'EOS')) return page;
      if (page.resultType === 'EOS') return { ...page, results: { columns: [], data: [] } };
      throw this.endpoint.fault('sent a page that is not a result');
    }
  }

  /** Moves past a page, and says whether another follows. Only the gateway's end mark ends a result. */
  async advance(page: Page, signal: AbortSignal): Promise<boolean> {
    if (page.resultType === 'EOS') return false;
    // Only the number is taken: the gateway does not know the path under which a proxy serves it.
    const token = /\/result\/(\d+)/.exec(page.nextResultUri ?? '')?.[1];
    if (token === undefined) throw this.endpoint.fault('broke off a result before its end');
    this.#token = token;
    if (page.results.data.length > 0) this.#pause = FIRST_PAUSE;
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

  async #wait(signal: AbortSignal): Promise<void> {
    await sleep(this.#pause, undefined, { signal });
    this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE);
  }
}
