import { SqlError } from '../errors/sql-error.js';
import { didYouMean } from '../errors/suggest.js';
import { parseDuration } from '../runtime/duration.js';
import type { RuntimeMode } from './options.js';

interface Setting {
  readonly initial: string;
  /** The values it takes, in the words of an error message. */
  readonly expects: string;
  readonly choices?: readonly string[];
  accepts(value: string): boolean;
}

function oneOf(...choices: readonly string[]): Setting {
  const expects = choices.map((choice) => `'${choice}'`).join(' or ');
  return { initial: choices[0], expects, choices, accepts: (value) => choices.includes(value.toLowerCase()) };
}

const TIME_ZONE: Setting = {
  initial: 'UTC',
  expects: "only 'UTC', the zone in which setsql computes",
  accepts: (value) => /^((Etc\/)?(UTC|GMT)|Z|(UTC|GMT)?[+-]00?(:00)?)$/i.test(value),
};

const SETTINGS: ReadonlyMap<string, Setting> = new Map([
  ['execution.runtime-mode', oneOf('batch', 'streaming')],
  ['sql-client.execution.result-mode', oneOf('tableau', 'changelog', 'table')],
  [
    'table.exec.state.ttl',
    { initial: '0 ms', expects: "a duration such as '10 s'", accepts: (value) => parseDuration(value) !== undefined },
  ],
  [
    'setsql.clock',
    {
      initial: 'system',
      expects: "'system' or a time such as '2026-01-01 00:00:10'",
      accepts: (value) => value.toLowerCase() === 'system' || parseUtcClock(value) !== undefined,
    },
  ],
  ['setsql.optimizer', oneOf('on', 'off')],
  // Taking another value for these and ignoring it would give rows that the engine does not.
  ['table.local-time-zone', TIME_ZONE],
  ['spark.sql.session.timeZone', TIME_ZONE],
  ['spark.sql.ansi.enabled', { ...oneOf('true'), expects: "only 'true': setsql follows Spark's ANSI mode" }],
]);

/** The engines have hundreds of keys that resemble ours, so only a very near one counts as a slip. */
const EDITS_IN_A_SLIP = 2;

export const SETTING_KEYS: readonly string[] = [...SETTINGS.keys()];

export const choicesOf = (key: string): readonly string[] => SETTINGS.get(key)?.choices ?? [];

/** What SET and RESET change. Keys that only tune a cluster are kept and have no effect here. */
export class Settings {
  readonly #initial: ReadonlyMap<string, string>;
  readonly #changed = new Map<string, string>();
  #pinnedClock: number | undefined;

  constructor(mode: RuntimeMode = 'batch') {
    const initial = new Map([...SETTINGS].map(([key, setting]) => [key, setting.initial]));
    this.#initial = initial.set('execution.runtime-mode', mode);
  }

  get(key: string): string | undefined {
    return this.#changed.get(key) ?? this.#initial.get(key);
  }

  /** Gives back a warning if the key looks like a slip. */
  set(key: string, typed: string): string | undefined {
    const setting = SETTINGS.get(key);
    const hint = setting ? undefined : didYouMean(key, SETTING_KEYS, EDITS_IN_A_SLIP);
    if (!setting && key.startsWith('setsql.')) {
      throw new SqlError('name', `Unknown setting '${key}'`, { hint: didYouMean(key, SETTING_KEYS) });
    }
    const value = typed.trim();
    if (setting && !setting.accepts(value)) {
      throw new SqlError('invalid', `'${key}' takes ${setting.expects}, not '${typed}'`);
    }
    this.#changed.set(key, setting ? value : typed);
    if (key === 'setsql.clock') this.#pinnedClock = parseUtcClock(value);
    return hint && `The setting '${key}' has no effect. ${hint}`;
  }

  reset(key?: string): void {
    if (key === undefined) this.#changed.clear();
    else this.#changed.delete(key);
    if (!this.#changed.has('setsql.clock')) this.#pinnedClock = undefined;
  }

  entries(): [string, string][] {
    return [...new Map([...this.#initial, ...this.#changed])].sort(([a], [b]) => (a < b ? -1 : 1));
  }

  get streaming(): boolean {
    return this.#choice('execution.runtime-mode') === 'streaming';
  }

  get foldsChangelogs(): boolean {
    return this.#choice('sql-client.execution.result-mode') === 'table';
  }

  get optionalRules(): boolean {
    return this.#choice('setsql.optimizer') === 'on';
  }

  /** Zero keeps state for ever. */
  get ttlMillis(): number {
    return parseDuration(this.#choice('table.exec.state.ttl')) as number;
  }

  /** The clock that state TTL reads, in milliseconds since 1970. */
  now(): number {
    return this.#pinnedClock ?? Date.now();
  }

  #choice(key: string): string {
    return (this.get(key) as string).toLowerCase();
  }
}

function parseUtcClock(text: string): number | undefined {
  const parts = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d:\d\d(?:\.\d{1,3})?))?$/.exec(text);
  const millis = parts ? Date.parse(`${parts[1]}T${parts[2] ?? '00:00:00'}Z`) : Number.NaN;
  // Date.parse rolls 30 February over into March.
  return !Number.isNaN(millis) && new Date(millis).toISOString().startsWith(text.slice(0, 10)) ? millis : undefined;
}
