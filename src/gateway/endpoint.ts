import http from 'node:http';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { SqlError } from '../errors/sql-error.js';
import { parseExactJson } from './exact-json.js';

/** In milliseconds. */
export interface Patience {
  /** How long a read may stay silent. A request that cannot be repeated gets twice that. */
  readonly silence: number;
  /** The pause before each repeat of a read. */
  readonly pauses: readonly number[];
  readonly heartbeat: number;
  /** For each request that only tidies up. */
  readonly farewell: number;
}

const PATIENCE: Patience = { silence: 12_000, pauses: [100, 300, 900, 2000], heartbeat: 3000, farewell: 4000 };

/** Flink itself answered with an error, so asking again would not help. */
export class FlinkFailure extends Error {}

/** The server has nothing at the path. */
export class NotFound extends SqlError {}

/** The request or its answer was lost on the way. The message follows "The gateway at URL". */
class Lost extends Error {}

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'refused the connection',
  ECONNRESET: 'closed the connection before it had answered',
  EPIPE: 'closed the connection before it had answered',
  ENOTFOUND: 'has a host name that cannot be resolved',
  EPROTO: 'does not speak HTTPS',
};
const PASSING_STATUSES = new Set([408, 429, 500, 502, 503, 504]);
/** An error with none of these may come from a proxy or from a passing overload. */
const FROM_FLINK = /\w(Exception|Error)\b|Could not map response|Session '[^']*' does not exist/;
const MILLIS_FOR_HUNG_FAREWELL = 500;
const LONGEST_QUOTE = 300;
const SHORTEST_SECRET = 4;

/** The gateway's HTTP side. It follows no redirect, so that the headers go to no other host. */
export class Endpoint {
  /** Without any password or query, for messages. */
  readonly url: string;
  readonly #base: URL;
  readonly #headers: Readonly<Record<string, string>>;
  readonly #secrets: readonly string[];
  readonly #transport: typeof http | typeof https;
  readonly #agent: http.Agent;
  /** Whether it has let a request time out, and answered none since. */
  #hangs = false;

  constructor(
    url: string,
    headers: Readonly<Record<string, string>> = {},
    readonly patience: Patience = PATIENCE,
  ) {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
      throw new SqlError('gateway', 'The gateway needs a URL such as http://localhost:8083');
    }
    this.#base = new URL(url);
    this.url = this.#base.origin + this.#base.pathname.replace(/\/+$/, '');
    this.#headers = { accept: 'application/json', 'content-type': 'application/json', ...headers };
    // A server that echoes `Bearer abc` may echo only `abc`.
    const secrets = Object.values(headers).flatMap((value) => [value, value.trim().replace(/^\S+\s+/, '')]);
    this.#secrets = [...secrets, this.#base.password, ...this.#base.searchParams.values()].filter(
      (secret) => secret.length >= SHORTEST_SECRET,
    );
    this.#transport = this.#base.protocol === 'https:' ? https : http;
    this.#agent = new this.#transport.Agent({ keepAlive: true });
  }

  /** A GET, which is repeated when it is lost. */
  async read(path: string, signal: AbortSignal): Promise<unknown> {
    const { silence, pauses } = this.patience;
    const start = performance.now();
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.#request('GET', path, undefined, { signal, timeout: silence, agent: this.#agent });
      } catch (error) {
        if (!(error instanceof Lost)) throw error;
        if (attempt === pauses.length || performance.now() - start > 1.5 * silence) throw this.fault(error.message);
        await sleep(pauses[attempt], undefined, { signal });
      }
    }
  }

  /** A POST, which is never repeated. It takes a new connection, since an idle one may just have been closed. */
  async send(path: string, body: object, signal: AbortSignal, hintIfLost?: string): Promise<unknown> {
    try {
      return await this.#request('POST', path, body, { signal, timeout: 2 * this.patience.silence, agent: false });
    } catch (error) {
      throw error instanceof Lost ? this.fault(error.message, hintIfLost) : error;
    }
  }

  /** A request whose failure changes nothing: the gateway forgets idle sessions by itself. */
  async mention(method: 'POST' | 'DELETE', path: string): Promise<void> {
    const signal = AbortSignal.timeout(this.#hangs ? MILLIS_FOR_HUNG_FAREWELL : this.patience.farewell);
    await this.#request(method, path, undefined, { signal, agent: false }).catch(() => undefined);
  }

  fault(what: string, hint?: string): SqlError {
    return new SqlError('gateway', `The gateway at ${this.url} ${what}`, { hint });
  }

  close(): void {
    this.#agent.destroy();
  }

  async #request(
    method: string,
    path: string,
    body: object | undefined,
    options: http.RequestOptions,
  ): Promise<unknown> {
    const { status, text } = await this.#exchange(method, path, body, options);
    this.#hangs = false;
    const reply = parsedOrNothing(text);
    if (status >= 200 && status < 300) {
      if (reply === undefined) throw new Lost('sent an answer that is not JSON');
      return reply;
    }
    if (status === 401 || status === 403) {
      throw this.fault(`denied access (HTTP ${status})`, "Give a token with --header 'Authorization: Bearer …'.");
    }
    const errors = (reply as { errors?: unknown } | undefined)?.errors;
    const said = Array.isArray(errors) ? this.#hideSecrets(errors.join('\n')) : '';
    if (status <= 500 && FROM_FLINK.test(said)) throw new FlinkFailure(said);
    const answered = `answered HTTP ${status}${said && `: ${said.replace(/\s+/g, ' ').slice(0, LONGEST_QUOTE)}`}`;
    if (PASSING_STATUSES.has(status)) throw new Lost(answered);
    if (status === 404) throw new NotFound('gateway', this.fault(answered).message);
    throw this.fault(answered, status < 400 ? 'Give the URL that it redirects to.' : undefined);
  }

  #exchange(
    method: string,
    path: string,
    body: object | undefined,
    options: http.RequestOptions,
  ): Promise<{ status: number; text: string }> {
    const target = new URL(this.url + path);
    [target.username, target.password] = [this.#base.username, this.#base.password];
    for (const [key, value] of this.#base.searchParams) target.searchParams.append(key, value);
    return new Promise((resolve, reject) => {
      const fail = ({ code = '', message }: NodeJS.ErrnoException): void =>
        reject(
          options.signal?.aborted
            ? options.signal.reason
            : new Lost(REASONS[code] ?? `cannot be reached: ${this.#hideSecrets(message)}`),
        );
      const request = this.#transport.request(target, { ...options, method, headers: this.#headers }, (response) => {
        buffer(response)
          .then((bytes) => resolve({ status: response.statusCode ?? 0, text: bytes.toString() }))
          .catch(fail);
      });
      request.on('error', fail).on('timeout', () => {
        this.#hangs = true;
        reject(new Lost(`timed out: it did not answer for ${(options.timeout ?? 0) / 1000} s`));
        request.destroy();
      });
      request.end(body && JSON.stringify(body));
    });
  }

  #hideSecrets(text: string): string {
    return this.#secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
  }
}

function parsedOrNothing(text: string): unknown {
  try {
    return parseExactJson(text) ?? undefined;
  } catch {
    return undefined;
  }
}
