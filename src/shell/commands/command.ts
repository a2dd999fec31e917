import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import { NO_COLOURS, type Palette } from '../../render/palette.js';
import { proseOutcome } from '../../session/statements/run.js';
import { moveSpans } from '../script/place.js';
import type { Console, Shell } from '../shell.js';

export interface Call {
  readonly shell: Shell;
  /** What follows the command's name, trimmed. */
  readonly argument: string;
  /** The argument with blanks in place of the name, so that an error in it points at the right column. */
  readonly placedArgument: string;
  readonly signal: AbortSignal;
}

export interface Command {
  readonly name: string;
  /** Its argument as help shows it, in square brackets if it may be left out. */
  readonly takes?: string;
  readonly help: string;
  /** What Tab offers for the argument. */
  readonly completes?: 'table' | 'path' | 'query' | readonly string[];
  run(call: Call): Promise<void>;
}

export const succeed = ({ shell, signal }: Call, message: string): Promise<void> =>
  shell.printer.ok({ kind: 'ok', message }, signal);

/** Prints lines that the shell drew itself, and so may hold colours. In a report they are one cell. */
export async function print({ shell, signal }: Call, draw: (palette: Palette) => readonly string[]): Promise<void> {
  const { printer, engine } = shell;
  if (printer.format !== 'report') return printer.output.write(`${draw(printer.palette).join('\n')}\n`, signal);
  return shell.show(signal, async () => proseOutcome(engine.dialect, 'text', draw(NO_COLOURS).join('\n')));
}

export function choose<Choice extends string>(typed: string, choices: readonly Choice[], what: string): Choice {
  const choice = choices.find((known) => known.toLowerCase() === typed.toLowerCase());
  if (choice) return choice;
  const hint = didYouMean(typed, choices) ?? `Choose from ${choices.join(', ')}`;
  throw new SqlError('name', `Unknown ${what} '${typed}'`, { hint });
}

export function consoleOf({ shell }: Call): Console {
  if (!shell.console) throw new SqlError('invalid', 'This command works only at the prompt');
  return shell.console;
}

/** For an error in SQL that the user did not type on this line. */
export function withoutPlace(error: unknown): never {
  throw error instanceof SqlError ? moveSpans(error, () => undefined) : error;
}
