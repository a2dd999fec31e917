import { vectorOf } from '../columns/build.js';
import { isVariableLayout, layoutOf, readerOf, type Vector } from '../columns/vector.js';
import { checkLimit } from '../errors/limits.js';
import { placeError } from '../errors/sql-error.js';
import type { CallExpr } from '../plan/nodes.js';
import type { Value } from '../types/value.js';
import type { Compiler, Evaluator } from './evaluator.js';

export function compileCall(call: CallExpr, compiler: Compiler): Evaluator {
  const { routine } = call;
  // Without a kernel, a literal is handed over as its value and never becomes a vector.
  const operands: (Evaluator | undefined)[] = [];
  for (const arg of call.args)
    operands.push(arg.kind === 'literal' && !routine.kernel ? undefined : compiler.value(arg));

  return (rows) => {
    const vectors: (Vector | undefined)[] = [];
    for (const evaluate of operands) vectors.push(evaluate?.(rows));
    try {
      return routine.kernel?.(vectors as Vector[], rows.length) ?? applyToEachRow(call, vectors, rows.length);
    } catch (error) {
      throw placeError(error, call.span);
    }
  };
}

function applyToEachRow(call: CallExpr, vectors: readonly (Vector | undefined)[], length: number): Vector {
  const { routine } = call;
  const args = call.args.map((arg): Value => (arg.kind === 'literal' ? arg.value : null));
  const readers = call.args.flatMap((arg, at) =>
    arg.kind === 'literal' ? [] : [{ at, read: readerOf(vectors[at] as Vector) }],
  );
  const layout = layoutOf(call.type);
  const builds = isVariableLayout(layout);
  const results: Value[] = [];
  let built = 0;
  for (let row = 0; row < length; row++) {
    for (const { at, read } of readers) args[at] = read(row);
    const result = routine.seesNulls || !args.includes(null) ? routine.apply(args) : null;
    if (builds && result !== null) {
      built += (result as string | Uint8Array).length;
      checkLimit('builtBatchBytes', built);
    }
    results.push(result);
  }
  return vectorOf(layout, results);
}

/** One call on plain values. */
export function applyCall({ routine, span }: CallExpr, args: readonly Value[]): Value {
  if (!routine.seesNulls && args.includes(null)) return null;
  try {
    return routine.apply(args);
  } catch (error) {
    throw placeError(error, span);
  }
}
