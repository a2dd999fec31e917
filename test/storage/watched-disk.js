import realFs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname, join } from 'node:path';

const SYNCS = ['fsyncSync', 'fdatasyncSync'];
const WATCHED = ['openSync', 'writeFileSync', ...SYNCS, 'ftruncateSync', 'renameSync', 'unlinkSync', 'mkdirSync'];

/** Set `watcher` to be told before each call that changes the disk, and after it. */
export const disk = { watcher: undefined };

/** Wraps `node:fs` until the function that it gives is called. Nothing is really synced, which keeps tests quick. */
export function watchDisk() {
  const fs = { ...realFs };
  const watched =
    (name) =>
    (...args) => {
      const watcher = name === 'openSync' && args[1] === 'r' && !disk.watcher?.followsReads ? undefined : disk.watcher;
      watcher?.before?.(name, args, fs);
      const result = SYNCS.includes(name) ? undefined : fs[name](...args);
      watcher?.after?.(name, args, result, fs);
      return result;
    };
  const install = (functionNamed) => {
    disk.watcher = undefined;
    for (const name of WATCHED) realFs[name] = functionNamed(name);
    syncBuiltinESMExports();
  };
  install(watched);
  return () => install((name) => fs[name]);
}

/** Fails the calls from number `first` to number `last`. A write that fails has written half. */
export function failingDisk(first, last) {
  return {
    calls: 0,
    before(name, [target, data], fs) {
      if (++this.calls < first || this.calls > last) return;
      if (name === 'writeFileSync') fs.writeFileSync(target, data.slice(0, data.length >> 1));
      throw Object.assign(new Error('injected'), { code: 'ENOSPC', syscall: name });
    },
  };
}

/**
 * Works out what a power cut could leave, by the least that POSIX promises: a file has only the contents
 * that were synced, and any choice of the changes to a folder since its last sync may have reached the disk.
 */
export class PowerCutModel {
  followsReads = true;
  #paths = new Map();
  #live = new Map();
  #durable = new Map();
  #pending = [];

  constructor(onChange) {
    this.onChange = onChange;
  }

  after(name, [target, other], result, fs) {
    if (name === 'openSync') this.#paths.set(result, target);
    if (name === 'openSync' && other === 'w') this.#rename(undefined, target, { synced: '' });
    else if (name === 'mkdirSync') this.#rename(undefined, target, { isFolder: true });
    else if (name === 'renameSync') this.#rename(target, other, this.#live.get(target));
    else if (name === 'unlinkSync') this.#rename(target, undefined);
    else if (SYNCS.includes(name)) this.#sync(this.#paths.get(target), fs);
    else return;
    this.onChange();
  }

  /** Each possible state under `root`, as sorted pairs of a relative path and contents (null for a folder). */
  *images(root) {
    for (let choice = 0; choice < 2 ** this.#pending.length; choice++) {
      const names = new Map(this.#durable);
      for (const [i, { apply }] of this.#pending.entries()) if ((choice >> i) & 1) apply(names);
      const isReachable = (path) => path === root || (names.has(path) && isReachable(dirname(path)));
      const paths = [...names.keys()].filter(isReachable).sort();
      yield paths.map((path) => [join('.', path.slice(root.length)), names.get(path).synced ?? null]);
    }
  }

  #rename(from, to, file) {
    if (from && !this.#live.has(from)) return;
    const apply = (names) => {
      names.delete(from);
      if (to) names.set(to, file);
    };
    apply(this.#live);
    this.#pending.push({ folder: dirname(from ?? to), apply });
  }

  #sync(path, fs) {
    if (fs.statSync(path).isFile()) this.#live.get(path).synced = fs.readFileSync(path, 'latin1');
    for (const { folder, apply } of this.#pending) if (folder === path) apply(this.#durable);
    this.#pending = this.#pending.filter(({ folder }) => folder !== path);
  }
}
