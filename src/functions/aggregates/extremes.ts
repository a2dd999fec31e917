import { isBinary } from '../../types/sql-type.js';
import { compareValues, type PresentValue, type Value } from '../../types/value.js';
import type { Accumulator } from '../routine.js';
import { AddOnly } from './add-only.js';
import { ArrivalLog, kept } from './arrival-log.js';
import { type AggregateDefinition, wrongArgument } from './definition.js';
import { Ranking } from './ranking.js';

type Beats = (a: PresentValue, b: PresentValue) => boolean;

const BEATS: Readonly<Record<'min' | 'max', Beats>> = {
  min: (a, b) => compareValues(a, b) < 0,
  max: (a, b) => compareValues(a, b) > 0,
};

/** The last argument ranks a row and the first is its result. */
class BestSoFar extends AddOnly {
  private rank: Value = null;
  private value: Value = null;

  constructor(private readonly beats: Beats) {
    super();
  }

  add(args: readonly Value[]): void {
    const rank = args[args.length - 1];
    if (rank === null) return;
    // Among equals MIN and MAX keep the first row, and MIN_BY and MAX_BY the last.
    if (this.rank === null || (args.length === 1 ? this.beats(rank, this.rank) : !this.beats(this.rank, rank))) {
      this.rank = kept(rank);
      this.value = args.length === 1 ? this.rank : kept(args[0]);
    }
  }

  result(): Value {
    return this.value;
  }
}

class RetractableBest implements Accumulator {
  private readonly copies: Ranking<number>;

  constructor(beats: Beats) {
    this.copies = new Ranking(beats);
  }

  get keptValues(): number {
    return this.copies.size;
  }

  add(args: readonly Value[]): void {
    const value = args[0] as PresentValue;
    (this.copies.find(value) ?? this.copies.add(value, 0)).payload++;
  }

  retract(args: readonly Value[]): void {
    const entry = this.copies.find(args[0] as PresentValue);
    if (entry && --entry.payload === 0) this.copies.remove(entry);
  }

  result(): Value {
    return this.copies.best?.value ?? null;
  }
}

class RetractableBestBy implements Accumulator {
  private readonly rows: Ranking<ArrivalLog>;

  constructor(beats: Beats) {
    this.rows = new Ranking(beats);
  }

  get keptValues(): number {
    return this.rows.size;
  }

  add([value, rank]: readonly Value[]): void {
    if (rank !== null) (this.rows.find(rank) ?? this.rows.add(rank, new ArrivalLog())).payload.add([value]);
  }

  retract([value, rank]: readonly Value[]): void {
    const entry = rank === null ? undefined : this.rows.find(rank);
    entry?.payload.remove([value]);
    if (entry && !entry.payload.first) this.rows.remove(entry);
  }

  result(): Value {
    return this.rows.best?.payload.last?.[0] ?? null;
  }
}

function extreme(primitive: 'min' | 'max', help: string): AggregateDefinition {
  const beats = BEATS[primitive];
  const createAccumulator = (retractable: boolean): Accumulator =>
    retractable ? new RetractableBest(beats) : new BestSoFar(beats);
  return {
    names: [primitive.toUpperCase()],
    parameters: 'x',
    arity: [1, 1],
    help,
    bind(request) {
      const { name, argTypes, flink, strict } = request;
      const [type] = argTypes;
      if (flink && strict && (isBinary(type) || 'from' in type)) {
        throw wrongArgument(request, 'a number, text, a BOOLEAN, a date or a time in Flink', type);
      }
      return { routine: { name, type, emptyResult: null, primitive, createAccumulator }, argTypes };
    },
  };
}

function extremeBy(name: string, beats: Beats, help: string): AggregateDefinition {
  const createAccumulator = (retractable: boolean): Accumulator =>
    retractable ? new RetractableBestBy(beats) : new BestSoFar(beats);
  return {
    sparkNames: [name],
    parameters: 'x, rank',
    arity: [2, 2],
    help,
    bind: ({ argTypes }) => ({
      routine: { name, type: argTypes[0], emptyResult: null, seesNulls: true, createAccumulator },
      argTypes,
    }),
  };
}

export const EXTREMES: readonly AggregateDefinition[] = [
  extreme('min', 'The least value.'),
  extreme('max', 'The greatest value.'),
  extremeBy('MIN_BY', BEATS.min, 'The x of the row with the least rank.'),
  extremeBy('MAX_BY', BEATS.max, 'The x of the row with the greatest rank.'),
];
