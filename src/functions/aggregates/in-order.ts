import { checkLimit } from '../../errors/limits.js';
import { BOOLEAN, BYTES, isBinary, isText, STRING } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import type { Accumulator } from '../routine.js';
import { AddOnly } from './add-only.js';
import { ArrivalLog, kept } from './arrival-log.js';
import { type AggregateDefinition, type AggregateRequest, type BoundAggregate, wrongArgument } from './definition.js';

type Args = readonly Value[];

/** Keeps every row that `counts`, for the functions whose result depends on the rows' order. */
class Logged implements Accumulator {
  private readonly log = new ArrivalLog();

  constructor(
    private readonly counts: (args: Args) => boolean,
    private readonly read: (log: ArrivalLog) => Value,
  ) {}

  get keptValues(): number {
    return this.log.size;
  }

  add(args: Args): void {
    if (this.counts(args)) this.log.add(args);
  }

  retract(args: Args): void {
    this.log.remove(args);
  }

  replace(before: Args, after: Args): void {
    if (this.counts(after)) this.log.replace(before, after);
    else this.log.remove(before);
  }

  result(): Value {
    return this.read(this.log);
  }
}

/** A second argument of TRUE means "ignore NULLs". */
const isCandidate = (args: Args): boolean => args[0] !== null || args[1] !== true;

class OneEnd extends AddOnly {
  private value: Value | undefined;

  constructor(private readonly end: 'first' | 'last') {
    super();
  }

  add(args: Args): void {
    if (isCandidate(args) && (this.end === 'last' || this.value === undefined)) this.value = kept(args[0]);
  }

  result(): Value {
    return this.value ?? null;
  }
}

function bindEnd(request: AggregateRequest, end: 'first' | 'last'): BoundAggregate {
  const { name, flink } = request;
  const [type, ignoreNulls] = request.argTypes;
  if (ignoreNulls && ignoreNulls.kind !== 'boolean') throw wrongArgument(request, 'TRUE or FALSE second', ignoreNulls);
  const createAccumulator = (retractable: boolean): Accumulator =>
    retractable ? new Logged(isCandidate, (log) => log[end]?.[0] ?? null) : new OneEnd(end);
  return {
    routine: { name, type, emptyResult: null, seesNulls: !flink, createAccumulator },
    argTypes: ignoreNulls ? [type, BOOLEAN] : [type],
  };
}

type Piece = string | Uint8Array;

function joinPieces(rows: Iterable<Args>, defaultSeparator: string): Value {
  const pieces: Piece[] = [];
  for (const [piece, separator = defaultSeparator] of rows) {
    if (pieces.length > 0 && separator) pieces.push(separator as Piece);
    pieces.push(piece as Piece);
  }
  if (pieces.length === 0) return null;
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  checkLimit('builtStringBytes', length);
  return typeof pieces[0] === 'string' ? pieces.join('') : Buffer.concat(pieces as Uint8Array[]);
}

const hasPiece = (args: Args): boolean => args[0] !== null;

class Concatenation extends AddOnly {
  private readonly rows: Args[] = [];

  constructor(private readonly defaultSeparator: string) {
    super();
  }

  get keptValues(): number {
    return this.rows.length;
  }

  add(args: Args): void {
    if (hasPiece(args)) this.rows.push(args.map(kept));
  }

  result(): Value {
    return joinPieces(this.rows, this.defaultSeparator);
  }
}

function bindListAgg(request: AggregateRequest): BoundAggregate {
  const { name, flink, argTypes } = request;
  const refused = flink && argTypes.find((type) => !isText(type) && type.kind !== 'null');
  if (refused) throw wrongArgument(request, 'text', refused);
  const common = isBinary(argTypes[0]) ? BYTES : STRING;
  const separator = flink ? ',' : '';
  const createAccumulator = (retractable: boolean): Accumulator =>
    retractable ? new Logged(hasPiece, (log) => joinPieces(log, separator)) : new Concatenation(separator);
  // Flink gives the result its argument's type, however long the text grows.
  const type = flink && isText(argTypes[0]) ? argTypes[0] : common;
  return {
    routine: { name, type, emptyResult: null, seesNulls: true, createAccumulator },
    argTypes: argTypes.map(() => common),
  };
}

export const IN_ORDER: readonly AggregateDefinition[] = [
  {
    names: ['FIRST_VALUE'],
    sparkNames: ['FIRST', 'ANY_VALUE'],
    parameters: 'x [, ignore_nulls]',
    arity: [1, 2],
    help: "The first row's value. Flink always passes over NULLs.",
    bind: (request) => bindEnd(request, 'first'),
  },
  {
    names: ['LAST_VALUE'],
    sparkNames: ['LAST'],
    parameters: 'x [, ignore_nulls]',
    arity: [1, 2],
    help: "The last row's value. Flink always passes over NULLs.",
    bind: (request) => bindEnd(request, 'last'),
  },
  {
    names: ['LISTAGG'],
    sparkNames: ['STRING_AGG'],
    parameters: 'text [, separator]',
    arity: [1, 2],
    help: 'The values in one text. The default separator is a comma in Flink, and none in Spark.',
    bind: bindListAgg,
  },
];
