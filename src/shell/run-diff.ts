import { sampleLines } from '../render/diff-sample.js';
import { summaryLines } from '../render/diff-summary.js';
import { type FormatName, rendererFor } from '../render/formats.js';
import type { RunContext } from '../runtime/context.js';
import { type DiffRequest, diffFiles } from '../session/diff/diff-files.js';
import { type Both, type Difference, filesDiffer, forBoth } from '../session/diff/difference.js';
import { Engine } from '../session/engine.js';
import { parseExact } from '../types/decimal.js';
import type { DiffFlags } from './diff-command.js';
import { Messages } from './messages.js';
import { Output, OutputClosed } from './output.js';
import { untilSignalled } from './signals.js';

// As in diff(1).
const SAME = 0;
const DIFFERENT = 1;
const TROUBLE = 2;

const textOf = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

/** Gives the exit status. */
export async function runDiff(paths: Both<string>, flags: DiffFlags): Promise<number> {
  const messages = await Messages.open(true);
  const { threads, memoryLimit, format } = flags;
  const engine = await Engine.open({
    threads,
    memoryLimit,
    stdin: () => process.stdin,
    onNotice: (message) => messages.notice(message),
  });
  return untilSignalled(async (signal) => {
    let difference: Difference | undefined;
    try {
      const context = engine.context({ signal });
      difference = await diffFiles(requestOf(paths, flags), engine, context);
      await print(difference, format, context, messages);
    } catch (error) {
      if (!(error instanceof OutputClosed)) {
        if (!signal.aborted) await messages.error(error);
        return TROUBLE;
      }
    } finally {
      await engine.close();
    }
    return difference && filesDiffer(difference) ? DIFFERENT : SAME;
  });
}

function requestOf(
  paths: Both<string>,
  { key = [], ignore = [], tolerance, option = new Map(), leftOption, rightOption }: DiffFlags,
): DiffRequest {
  return {
    paths: forBoth((side) => (paths[side] === '-' ? '/dev/stdin' : paths[side])),
    options: forBoth((side) => new Map([...option, ...((side === 0 ? leftOption : rightOption) ?? [])])),
    key,
    ignore,
    tolerance: tolerance === undefined ? undefined : parseExact(tolerance),
  };
}

async function print(
  difference: Difference,
  format: FormatName | undefined,
  context: RunContext,
  messages: Messages,
): Promise<void> {
  const output = new Output(process.stdout);
  const palette = await output.palette();
  if (!format) {
    const sample = await sampleLines(difference, palette);
    return output.write(textOf([...sample, ...summaryLines(difference)]), context.signal);
  }
  const [render, { diffTable }] = await Promise.all([rendererFor(format), import('../render/diff-table.js')]);
  const pieces = render(diffTable(await startedOn(difference)), { ...context, palette });
  for await (const piece of pieces) await output.write(piece, context.signal);
  messages.say(textOf(summaryLines(difference)));
}

/** Finds the first difference before a header is written, so that the status is known even if the pipe then closes. */
async function startedOn(difference: Difference): Promise<Difference> {
  const iterator = difference.pieces[Symbol.asyncIterator]();
  let first = await iterator.next();
  while (!first.done && first.value.entries.length === 0) first = await iterator.next();
  async function* pieces(): Difference['pieces'] {
    try {
      if (first.done) return;
      yield first.value;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { ...difference, pieces: pieces() };
}
