import { grownInts } from '../../columns/memory.js';
import {
  type FixedLayout,
  type FixedVector,
  fixedVector,
  floatsOf,
  isVariableLayout,
  layoutOf,
  type Vector,
  WORDS,
} from '../../columns/vector.js';
import type { AggregateRoutine } from '../../functions/routine.js';
import type { AggregateCall } from '../../plan/nodes.js';
import { compareValues } from '../../types/value.js';
import { AccumulatorStates, type GroupStates, resultVector } from './states.js';

/** COUNT, SUM, MIN and MAX of fixed-width values run over typed arrays; the rest use their accumulators. */
export function statesFor({ routine, args }: AggregateCall, memoryLimit: number): GroupStates {
  if (routine.primitive === 'count' && layoutOf(routine.type) === 'int64') return new Counts();
  const layout = args.length === 1 ? layoutOf(args[0].type) : 'bytes';
  if (isVariableLayout(layout) || routine.seesNulls) return new AccumulatorStates(routine, memoryLimit);
  if (routine.primitive === 'sum' && layout !== 'float64') return new ExactSums(routine, WORDS[layout]);
  if (routine.primitive === 'min' || routine.primitive === 'max')
    return new Extremes(layout, routine.primitive === 'max' ? 1 : -1);
  return new AccumulatorStates(routine, memoryLimit);
}

const WORD = 2 ** 32;

function grownFloats(floats: Float64Array, length: number): Float64Array {
  if (length <= floats.length) return floats;
  const grown = new Float64Array(Math.max(length, 2 * floats.length));
  grown.set(floats);
  return grown;
}

class Counts implements GroupStates {
  readonly bytesPerGroup = 8;
  private counts: Float64Array = new Float64Array(0);

  grow(count: number): void {
    this.counts = grownFloats(this.counts, count);
  }

  add(groups: Int32Array): void {
    const { counts } = this;
    for (let row = 0; row < groups.length; row++) if (groups[row] >= 0) counts[groups[row]]++;
  }

  results(from: number, to: number): Vector {
    const result = fixedVector('int64', to - from);
    for (let i = 0; i < to - from; i++) {
      result.words[2 * i] = this.counts[from + i];
      result.words[2 * i + 1] = this.counts[from + i] / WORD;
    }
    return result;
  }
}

/** A double holds the sum of this many 32-bit words exactly, with room to spare. */
const ROWS_BETWEEN_CARRIES = 2 ** 20;

/**
 * For each group a count, then the sum of each 32-bit word of the values, then the overflow of the highest.
 * So integers of any width add up exactly with no `bigint` until the end.
 */
class ExactSums implements GroupStates {
  readonly bytesPerGroup: number;
  private readonly stride: number;
  private sums: Float64Array = new Float64Array(0);

  constructor(
    private readonly routine: AggregateRoutine,
    private readonly width: number,
  ) {
    this.stride = width + 2;
    this.bytesPerGroup = 8 * this.stride;
  }

  grow(count: number): void {
    this.sums = grownFloats(this.sums, this.stride * count);
  }

  add(groups: Int32Array, [arg]: readonly Vector[]): void {
    const { sums, width, stride } = this;
    const { words } = arg as FixedVector;
    for (let row = 0; row < groups.length; row++) {
      const at = stride * groups[row];
      if (at < 0) continue;
      for (let i = 1; i < width; i++) sums[at + i] += words[row * width + i - 1] >>> 0;
      sums[at + width] += words[row * width + width - 1];
      if ((++sums[at] & (ROWS_BETWEEN_CARRIES - 1)) === 0) this.carry(at);
    }
  }

  results(from: number, to: number): Vector {
    const { routine, sums, width, stride } = this;
    return resultVector(routine, from, to, (group) => {
      const at = stride * group;
      if (sums[at] === 0) return routine.emptyResult;
      let total = 0n;
      for (let i = width + 1; i > 0; i--) total = (total << 32n) + BigInt(sums[at + i]);
      return routine.finishSum?.(total, sums[at]) ?? null;
    });
  }

  private carry(at: number): void {
    for (let i = at + 1; i <= at + this.width; i++) {
      const carried = Math.floor(this.sums[i] / WORD);
      this.sums[i] -= carried * WORD;
      this.sums[i + 1] += carried;
    }
  }
}

/** MIN (`sign` −1) or MAX (1). Of equal values, the first stays. */
class Extremes implements GroupStates {
  readonly bytesPerGroup: number;
  private best: Int32Array = new Int32Array(0);
  private filled: Int32Array = new Int32Array(0);

  constructor(
    private readonly layout: FixedLayout,
    private readonly sign: 1 | -1,
  ) {
    this.bytesPerGroup = 4 * WORDS[layout] + 4;
  }

  grow(count: number): void {
    this.best = grownInts(this.best, WORDS[this.layout] * count);
    this.filled = grownInts(this.filled, count);
  }

  add(groups: Int32Array, [arg]: readonly Vector[]): void {
    const { best, filled, sign } = this;
    const { words } = arg as FixedVector;
    const width = WORDS[this.layout];
    const floats = this.layout === 'float64' ? floatsOf(arg as FixedVector) : null;
    const bestFloats = new Float64Array(best.buffer, 0, best.length >> 1);
    for (let row = 0; row < groups.length; row++) {
      const group = groups[row];
      if (group < 0) continue;
      const order = floats
        ? compareValues(floats[row], bestFloats[group])
        : compareWords(words, row * width, best, group * width, width);
      if (filled[group] === 1 && order * sign <= 0) continue;
      filled[group] = 1;
      for (let i = 0; i < width; i++) best[group * width + i] = words[row * width + i];
    }
  }

  results(from: number, to: number): Vector {
    const filled = this.filled.subarray(from, to);
    const nulls = filled.includes(0) ? Uint8Array.from(filled, (flag) => 1 - flag) : null;
    const result = fixedVector(this.layout, to - from, nulls);
    result.words.set(this.best.subarray(from * WORDS[this.layout], to * WORDS[this.layout]));
    return result;
  }
}

/** Compares two signed integers of `width` words each. */
function compareWords(a: Int32Array, aStart: number, b: Int32Array, bStart: number, width: number): number {
  let difference = a[aStart + width - 1] - b[bStart + width - 1];
  for (let i = width - 2; difference === 0 && i >= 0; i--) difference = (a[aStart + i] >>> 0) - (b[bStart + i] >>> 0);
  return difference;
}
