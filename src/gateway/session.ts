import { type Endpoint, NotFound } from './endpoint.js';
import { Operation } from './operation.js';

/** In order of preference. The first has all that setsql needs, and V1 has no printed form of nested values. */
const API_VERSIONS = ['v2', 'v3', 'v4', 'v1'];

export type Config = Readonly<Record<string, string>>;

/** One session on a Flink SQL Gateway, kept alive by heartbeats until it is closed. */
export class GatewaySession {
  readonly #path: string;
  readonly #heartbeat: NodeJS.Timeout;

  private constructor(
    readonly endpoint: Endpoint,
    path: string,
  ) {
    this.#path = path;
    const beat = (): Promise<void> => endpoint.mention('POST', `${path}/heartbeat`);
    this.#heartbeat = setInterval(beat, endpoint.patience.heartbeat).unref();
  }

  static async open(endpoint: Endpoint, properties: Config, signal: AbortSignal): Promise<GatewaySession> {
    const sessions = `/${await agreeVersion(endpoint, signal)}/sessions`;
    const reply = await endpoint.send(sessions, { sessionName: 'setsql', properties }, signal).catch((error) => {
      if (!(error instanceof NotFound)) throw error;
      throw endpoint.fault(
        'is not a Flink SQL Gateway',
        "The gateway's usual port is 8083; 8081 is the job manager's.",
      );
    });
    return new GatewaySession(endpoint, `${sessions}/${handleIn(reply, 'sessionHandle', endpoint)}`);
  }

  /** `executionConfig` holds for this statement only. */
  async submit(statement: string, executionConfig: Config, signal: AbortSignal): Promise<Operation> {
    const hint = 'The statement was not sent again, as it may have started. SHOW JOBS lists what is running.';
    const reply = await this.endpoint.send(`${this.#path}/statements`, { statement, executionConfig }, signal, hint);
    return new Operation(
      this.endpoint,
      `${this.#path}/operations/${handleIn(reply, 'operationHandle', this.endpoint)}`,
    );
  }

  async close(): Promise<void> {
    clearInterval(this.#heartbeat);
    await this.endpoint.mention('DELETE', this.#path);
    this.endpoint.close();
  }
}

/** A proxy may serve the sessions but not the list of versions. */
async function agreeVersion(endpoint: Endpoint, signal: AbortSignal): Promise<string> {
  const { versions } = (await endpoint.read('/api_versions', signal).catch((error) => {
    if (error instanceof NotFound) return {};
    throw error;
  })) as { versions?: unknown };
  if (!Array.isArray(versions)) return API_VERSIONS[0];
  const offered = versions.map((version) => String(version).toLowerCase());
  const version = API_VERSIONS.find((known) => offered.includes(known));
  if (!version) throw endpoint.fault('has no API version from V1 to V4');
  return version;
}

function handleIn(reply: unknown, key: string, endpoint: Endpoint): string {
  const handle = (reply as Record<string, unknown>)[key];
  if (typeof handle !== 'string') throw endpoint.fault(`sent an answer with no ${key}`);
  return encodeURIComponent(handle);
}
