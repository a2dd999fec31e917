/** The chance and the time that go into one batch of one column. The same seed gives the same draws. */
export class Draws {
  constructor(
    private state: number,
    /** In milliseconds since 1970. */
    readonly now: number,
  ) {}

  /** 32 bits, by a counter and an avalanche of its bits. */
  word(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return scramble(this.state) >>> 0;
  }

  /** From 0 up to, but not including, 1. */
  share(): number {
    return (this.word() * 2 ** 21 + (this.word() >>> 11)) / 2 ** 53;
  }

  below(limit: number): number {
    return Math.floor(this.share() * limit);
  }

  bigBelow(limit: bigint): bigint {
    if (limit <= 2n ** 32n) return BigInt(this.below(Number(limit)));
    let bits = 0n;
    for (let reach = 1n; reach < limit << 16n; reach <<= 32n) bits = (bits << 32n) | BigInt(this.word());
    return bits % limit;
  }
}

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

export const seedOf = (...parts: readonly number[]): number => parts.reduce((seed, part) => scramble(seed + part), 0);
