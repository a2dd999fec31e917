import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import type { Shell } from '../shell.js';
import { COMMANDS } from './table.js';

const ALIASES: ReadonlyMap<string, string> = new Map([
  ...['help', '\\h', '\\help'].map((alias) => [alias, '\\?'] as const),
  ...['quit', 'exit', '\\quit'].map((alias) => [alias, '\\q'] as const),
  ['\\dt', '\\d'],
]);

export const commandNamed = (name: string): (typeof COMMANDS)[number] | undefined =>
  COMMANDS.find((command) => command.name === (ALIASES.get(name) ?? name));

export async function runCommand(text: string, shell: Shell, signal: AbortSignal): Promise<void> {
  const name = (/^(\\\?|\\?\w*)/.exec(text) as RegExpExecArray)[0].toLowerCase();
  const span = { start: 0, end: name.length };
  const command = commandNamed(name);
  if (!command) {
    const names = COMMANDS.map((known) => known.name);
    const hint = (name.length > 4 && didYouMean(name, names)) || '\\? lists the commands';
    throw new SqlError('name', `Unknown command ${name}`, { span, hint });
  }
  const placedArgument = ' '.repeat(name.length) + text.slice(name.length).replace(/;$/, '');
  const argument = placedArgument.trim();
  const { takes } = command;
  if (argument ? !takes : takes && !takes.startsWith('[')) {
    throw new SqlError('syntax', `Write ${name} ${takes ?? 'with nothing after it'}`, { span });
  }
  await command.run({ shell, argument, placedArgument, signal });
}
