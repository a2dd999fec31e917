import { randomBytes, randomInt } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, readlinkSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SqlError } from '../../errors/sql-error.js';
import { removeIfPossible } from './durable.js';
import { isLockFile } from './layout.js';

/** What a writer says about itself in its lock file. */
interface Claim {
  readonly pid: number;
  readonly host: string;
  /** Names the boot and the container, within which `pid` means this process. */
  readonly system: string;
  /** Tells this process from a later one with the same id. */
  readonly started?: string;
  /** Tells the folder from a copy of it. */
  readonly inode: string;
}

const ATTEMPTS = 5;
const RENEWAL_MILLIS = 3000;
/** A writer on another system cannot be looked for, so it counts as gone once it stops renewing its claim. */
const LEASE_MILLIS = 5 * RENEWAL_MILLIS;

/**
 * Node has no `flock`. So each would-be writer first puts down a file of its own, then looks for the others',
 * and withdraws if one is alive. Of two that race, at least one sees the other, and clearing away a dead
 * writer's file can never remove a living one's.
 */
export class FolderLock {
  private readonly renewal: NodeJS.Timeout;

  private constructor(private readonly path: string) {
    this.renewal = setInterval(
      () => ifPossible(() => utimesSync(path, new Date(), new Date())),
      RENEWAL_MILLIS,
    ).unref();
  }

  static async acquire(folder: string): Promise<FolderLock> {
    const mine = claimOn(folder);
    for (let attempt = 1; ; attempt++) {
      const path = join(folder, `writer-${mine.pid}-${randomBytes(4).toString('hex')}.lock`);
      const lock = new FolderLock(path);
      try {
        writeFileSync(path, `${JSON.stringify(mine)}\n`, { flag: 'wx' });
        refuseIfRival(folder, path, mine);
        lock.check();
        return lock;
      } catch (error) {
        lock.release();
        if (!(error instanceof SqlError) || attempt === ATTEMPTS) throw error;
      }
      await sleep(randomInt(5, 40));
    }
  }

  get isHeld(): boolean {
    return existsSync(this.path);
  }

  check(): void {
    if (this.isHeld) return;
    throw new SqlError('storage', `This session no longer holds the database: ${this.path} is gone`, {
      hint: 'Open the database again.',
    });
  }

  release(): void {
    clearInterval(this.renewal);
    removeIfPossible(this.path);
  }
}

function refuseIfRival(folder: string, ownPath: string, mine: Claim): void {
  for (const path of readdirSync(folder)
    .filter(isLockFile)
    .map((name) => join(folder, name))) {
    if (path === ownPath) continue;
    // Whoever is still writing an unreadable claim has yet to look, and will see this one.
    const claim = ifPossible((): Claim => JSON.parse(readFileSync(path, 'utf8')));
    if (claim?.inode === mine.inode && isAlive(claim, path, mine)) {
      const where = claim.system === mine.system ? '' : ` on ${claim.host}`;
      throw new SqlError('storage', `The database ${folder} is locked by process ${claim.pid}${where}`, {
        hint: 'One process can write at a time. Add --read-only to read beside it.',
      });
    }
    removeIfPossible(path);
  }
}

function claimOn(folder: string): Claim {
  const { pid } = process;
  const boot = ifPossible(() => readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim());
  const system = boot ? `${boot} ${ifPossible(() => readlinkSync('/proc/self/ns/pid'))}` : hostname();
  const inode = String(statSync(folder, { bigint: true }).ino);
  return { pid, host: hostname(), system, started: statusOf(pid)?.started, inode };
}

function isAlive({ pid, system, started }: Claim, path: string, mine: Claim): boolean {
  if (system !== mine.system) return Date.now() - (ifPossible(() => statSync(path).mtimeMs) ?? 0) < LEASE_MILLIS;
  const status = statusOf(pid);
  if (status) return !status.hasEnded && status.started === started;
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Linux only. A killed process stays listed until its parent has asked after it. */
function statusOf(pid: number): { hasEnded: boolean; started: string } | undefined {
  const stat = ifPossible(() => readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'));
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields && { hasEnded: fields[0] === 'Z' || fields[0] === 'X', started: fields[19] };
}

function ifPossible<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
