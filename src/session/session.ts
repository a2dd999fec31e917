import { CHANGE_LABELS, type ChangeBatch, INSERT } from '../columns/batch.js';
import { readerOf } from '../columns/vector.js';
import type { Excerpt } from '../errors/position.js';
import { SqlError } from '../errors/sql-error.js';
import { toSqlError } from '../errors/to-sql-error.js';
import { counted } from '../errors/wording.js';
import { tokenize } from '../syntax/lexer.js';
import { splitScript } from '../syntax/split.js';
import { formatValue } from '../types/format.js';
import { Engine } from './engine.js';
import type { ParameterValue, SessionOptions } from './options.js';
import type { RowsOutcome } from './outcome.js';

export type ChangeKind = '+I' | '-U' | '+U' | '-D';

/** Cells are text as the dialect prints them, so that BIGINT, DECIMAL and TIMESTAMP stay exact. */
export interface Rows {
  readonly kind: 'rows';
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  readonly rows: (string | null)[][];
  /** For a streaming query, each row's kind of change. */
  readonly ops?: ChangeKind[];
}

export type Result = Rows | { readonly kind: 'ok' };

export interface ExecuteOptions {
  /** Values for the `?` marks of a single statement, in order. They never become SQL text. */
  readonly parameters?: readonly ParameterValue[];
  readonly signal?: AbortSignal;
}

/** Tables, views and settings, and a way to run SQL on them. Calls take turns in the order they were made. */
export class Session {
  readonly #options: SessionOptions;
  #engine: Promise<Engine> | undefined;
  #lastTurn: Promise<void> = Promise.resolve();
  #closed = false;

  constructor(options: SessionOptions = {}) {
    checkOptions(options);
    this.#options = { ...options };
  }

  /** Runs a statement or a script, and gives the last statement's result. Rejects with an `SqlError`. */
  async execute(sql: string, options: ExecuteOptions = {}): Promise<Result> {
    let whole: Rows | undefined;
    for await (const piece of this.stream(sql, options)) {
      if (!whole) {
        whole = piece;
        continue;
      }
      for (const row of piece.rows) whole.rows.push(row);
      for (const op of piece.ops ?? []) whole.ops?.push(op);
    }
    return whole ?? { kind: 'ok' };
  }

  /**
   * As `execute`, but gives the rows in pieces as they come, for results that are large or never end.
   * The session is busy until the loop over the pieces ends.
   */
  async *stream(sql: string, options: ExecuteOptions = {}): AsyncGenerator<Rows, void> {
    const endTurn = await this.#takeTurn();
    try {
      if (this.#closed) throw new SqlError('invalid', 'The session is closed');
      this.#engine ??= Engine.open(this.#options);
      yield* runScript(await this.#engine, sql, options);
    } catch (error) {
      throw toSqlError(error);
    } finally {
      endTurn();
    }
  }

  /** Stops the jobs and frees the `db` folder. */
  async close(): Promise<void> {
    const endTurn = await this.#takeTurn();
    const opening = this.#engine;
    [this.#closed, this.#engine] = [true, undefined];
    endTurn();
    // A failure to open was already reported by the call that met it.
    await (await opening?.catch(() => undefined))?.close();
  }

  #takeTurn(): Promise<() => void> {
    const previous = this.#lastTurn;
    return new Promise((begin) => {
      this.#lastTurn = new Promise((end) => previous.then(() => begin(end)));
    });
  }
}

function checkOptions({ dialect, mode, threads, memoryLimit }: SessionOptions): void {
  const refuse = (name: string, expected: string): never => {
    throw new SqlError('invalid', `The option '${name}' must be ${expected}`);
  };
  if (dialect !== undefined && dialect !== 'flink' && dialect !== 'spark') refuse('dialect', "'flink' or 'spark'");
  if (mode !== undefined && mode !== 'batch' && mode !== 'streaming') refuse('mode', "'batch' or 'streaming'");
  if (threads !== undefined && !(Number.isInteger(threads) && threads > 0)) refuse('threads', 'a positive integer');
  if (memoryLimit !== undefined && !(memoryLimit > 0)) refuse('memoryLimit', 'a positive number of bytes');
}

async function* runScript(engine: Engine, sql: string, options: ExecuteOptions): AsyncGenerator<Rows, void> {
  const statements = splitScript(sql, engine.dialect.lexer);
  checkParameters(statements, options.parameters ?? [], engine);
  for (const statement of statements) {
    try {
      const outcome = await engine.run(statement.text, options);
      if (outcome.kind === 'ok') continue;
      if (statement === statements.at(-1)) yield* piecesOf(outcome);
      else for await (const _ of outcome.batches);
    } catch (error) {
      throw toSqlError(error).locatedIn(statement);
    }
  }
}

function checkParameters(statements: readonly Excerpt[], parameters: readonly ParameterValue[], engine: Engine): void {
  if (parameters.length === 0) return;
  if (statements.length !== 1) throw new SqlError('invalid', 'Parameters go with exactly one statement');
  const marks = tokenize(statements[0].text, engine.dialect.lexer).filter(({ text }) => text === '?').length;
  if (marks === parameters.length) return;
  throw new SqlError(
    'invalid',
    `The statement has ${counted(marks, 'parameter')}, but got ${counted(parameters.length, 'value')}`,
  );
}

/** At least one piece, so that an empty result still has its columns. */
async function* piecesOf(outcome: RowsOutcome): AsyncGenerator<Rows, void> {
  let empty = true;
  for await (const batch of outcome.batches) {
    if (batch.length === 0) continue;
    empty = false;
    yield pieceOf(outcome, batch);
  }
  if (empty) yield pieceOf(outcome, { length: 0, columns: [] });
}

function pieceOf({ columns, style, changelog }: RowsOutcome, batch: ChangeBatch): Rows {
  const readers = batch.columns.map(readerOf);
  const rows = Array.from({ length: batch.length }, (_, row) =>
    readers.map((read, i) => {
      const value = read(row);
      return value === null ? null : formatValue(value, columns[i].type, style);
    }),
  );
  const piece: Rows = { kind: 'rows', columns: columns.map(({ name, typeName }) => ({ name, type: typeName })), rows };
  return changelog ? { ...piece, ops: rows.map((_, row) => CHANGE_LABELS[batch.ops?.[row] ?? INSERT]) } : piece;
}
