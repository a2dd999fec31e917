import type { RunContext } from '../../runtime/context.js';
import type { StoredFile } from '../io/stored-file.js';
import type { Survey } from './survey.js';

/** The rest of the memory limit is for the operators. */
const SHARE_OF_MEMORY = 1 / 4;
const MOST_SURVEYS = 64;
/** A file's times come from a coarse clock, so a file this fresh could change again and look the same. */
const SETTLED_AFTER_MILLIS = 20;

/** By session, for which its pool of workers stands. */
const caches = new WeakMap<object, SurveyCache>();

/** Remembers surveys while their files stay unchanged, so that a script parses each file once. */
export class SurveyCache {
  /** The one used longest ago comes first. */
  private readonly surveys = new Map<string, Survey>();

  static of({ workers }: RunContext): SurveyCache {
    const cache = caches.get(workers) ?? new SurveyCache();
    caches.set(workers, cache);
    return cache;
  }

  /** `survey` is told how many bytes it may hold on to. */
  async get(
    files: readonly StoredFile[],
    settings: unknown,
    expectedBytes: number,
    context: RunContext,
    survey: (room: number) => Promise<Survey>,
  ): Promise<Survey> {
    const key = JSON.stringify([files.map(({ name, version, changedAt }) => [name, version, changedAt]), settings]);
    const isSettled = files.every(
      ({ changedAt, descriptor }) => descriptor !== undefined || Date.now() - changedAt > SETTLED_AFTER_MILLIS,
    );
    const found =
      this.surveys.get(key) ?? (await survey(this.makeRoom(expectedBytes, context.memoryLimit * SHARE_OF_MEMORY)));
    this.surveys.delete(key);
    if (isSettled) this.surveys.set(key, found);
    if (this.surveys.size > MOST_SURVEYS) this.surveys.delete(this.surveys.keys().next().value as string);
    return found;
  }

  /** Lets go of the oldest parsed chunks until `wanted` bytes are free, and gives all that is. 0 if they cannot be. */
  private makeRoom(wanted: number, budget: number): number {
    if (wanted > budget) return 0;
    let free = budget;
    for (const { keptBytes } of this.surveys.values()) free -= keptBytes;
    for (const survey of this.surveys.values()) {
      if (free >= wanted) break;
      free += survey.keptBytes;
      survey.kept = undefined;
      survey.keptBytes = 0;
    }
    return free;
  }
}
