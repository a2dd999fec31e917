import { ExactSum, exactProduct, nearestDouble, UNITS_PER_ONE } from './exact-sum.js';
import type { ExactFold, RoundedFold } from './float-statistic.js';

/** The sums of the second, third and fourth powers of the distances from the mean. */
export interface Moments {
  readonly m2: number;
  readonly m3: number;
  readonly m4: number;
}

/** Welford's method. The order of the operations is the engines', and decides the last digit. */
export class RoundedMoments implements RoundedFold<Moments>, Moments {
  m2 = 0;
  m3 = 0;
  m4 = 0;
  private count = 0;
  private mean = 0;

  add(args: readonly number[]): void {
    const delta = args[0] - this.mean;
    const step = delta / ++this.count;
    const [delta2, step2] = [delta * delta, step * step];
    this.mean += step;
    this.m2 += delta * (delta - step);
    this.m3 = this.m3 - 3 * step * this.m2 + delta * (delta2 - step2);
    this.m4 = this.m4 - 4 * step * this.m3 - 6 * step2 * this.m2 + delta * (delta * delta2 - step * step2);
  }

  summary(): Moments {
    return this;
  }
}

export class ExactMoments implements ExactFold<Moments> {
  private readonly powerSums: ExactSum[];

  constructor(highestPower: 2 | 4) {
    this.powerSums = Array.from({ length: highestPower }, () => new ExactSum());
  }

  add(args: readonly number[], sign: number): void {
    let terms = [args[0]];
    for (let i = 0; i < this.powerSums.length; i++) {
      if (i > 0) terms = exactProduct(terms, args[0]);
      for (const term of terms) this.powerSums[i].add(term, sign);
    }
  }

  summary(count: number): Moments {
    const [first, second, third, fourth] = this.powerSums;
    const m2 = centredProduct(second, first, first, count);
    if (!third) return { m2, m3: NaN, m4: NaN };
    if (fourth.excess !== 0) return { m2, m3: NaN, m4: NaN };
    const n = BigInt(count) * UNITS_PER_ONE;
    const [s1, s2, s3, s4] = [first.units, second.units, third.units, fourth.units];
    return {
      m2,
      m3: nearestDouble(n * n * s3 - 3n * n * s1 * s2 + 2n * s1 ** 3n, n * n * UNITS_PER_ONE),
      m4: nearestDouble(
        n ** 3n * s4 - 4n * n * n * s1 * s3 + 6n * n * s1 * s1 * s2 - 3n * s1 ** 4n,
        n ** 3n * UNITS_PER_ONE,
      ),
    };
  }
}

/** The sum of (x − mean x)(y − mean y), from the sums of xy, x and y. */
function centredProduct(xy: ExactSum, x: ExactSum, y: ExactSum, count: number): number {
  if (x.excess !== 0 || y.excess !== 0) return NaN;
  if (xy.excess !== 0) return xy.excess;
  const n = BigInt(count) * UNITS_PER_ONE;
  return nearestDouble(n * xy.units - x.units * y.units, n * UNITS_PER_ONE);
}

/** The sums of the products of two columns' distances from their means. */
export interface Comoments {
  readonly xy: number;
  readonly xx: number;
  readonly yy: number;
}

export class RoundedComoments implements RoundedFold<Comoments>, Comoments {
  xy = 0;
  xx = 0;
  yy = 0;
  private count = 0;
  private meanX = 0;
  private meanY = 0;

  add([x, y]: readonly number[]): void {
    const [deltaX, deltaY] = [x - this.meanX, y - this.meanY];
    this.count++;
    this.meanX += deltaX / this.count;
    this.meanY += deltaY / this.count;
    this.xy += deltaX * (y - this.meanY);
    this.xx += deltaX * (x - this.meanX);
    this.yy += deltaY * (y - this.meanY);
  }

  summary(): Comoments {
    return this;
  }
}

export class ExactComoments implements ExactFold<Comoments> {
  private readonly x = new ExactSum();
  private readonly y = new ExactSum();
  private readonly xy = new ExactSum();
  private readonly xx = new ExactSum();
  private readonly yy = new ExactSum();

  add([x, y]: readonly number[], sign: number): void {
    this.x.add(x, sign);
    this.y.add(y, sign);
    for (const term of exactProduct([x], y)) this.xy.add(term, sign);
    for (const term of exactProduct([x], x)) this.xx.add(term, sign);
    for (const term of exactProduct([y], y)) this.yy.add(term, sign);
  }

  summary(count: number): Comoments {
    const { x, y } = this;
    return {
      xy: centredProduct(this.xy, x, y, count),
      xx: centredProduct(this.xx, x, x, count),
      yy: centredProduct(this.yy, y, y, count),
    };
  }
}
