import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import { listFunctions } from '../../functions/registry.js';
import type { Palette } from '../../render/palette.js';
import { type Call, type Command, print } from './command.js';
import { TOPIC_NAMES, TOPICS, type Topic } from './help-topics.js';

function overview(commands: readonly Command[], { strong, command }: Palette): string[] {
  return [
    'End a statement with a semicolon. Tab completes, Ctrl-R searches the history,',
    'and Ctrl-C clears the line or cancels a query.',
    '',
    ...commands.map(({ name, takes = '', help }) => `  ${command(name)} ${takes.padEnd(18 - name.length)}${help}`),
    '',
    `${strong('HELP EXCEPT;')} gives a rule with an example, ${strong('HELP COALESCE;')} a function. Topics:`,
    `  ${TOPICS.map(({ names }) => names[0]).join(' ')}`,
  ];
}

const explain = ({ rule, example }: Topic, { strong }: Palette): string[] => [rule, '', 'Example:', strong(example)];

export async function help(call: Call, commands: readonly Command[]): Promise<void> {
  if (!call.argument) return print(call, (palette) => overview(commands, palette));
  const asked = call.argument.toUpperCase().split(/\s+/).join(' ');
  const topic = TOPICS.find(({ names }) => names.some((name) => `${asked} `.startsWith(`${name} `)));
  if (topic) return print(call, (palette) => explain(topic, palette));
  const functions = listFunctions(call.shell.engine.dialect.name);
  const found = functions.find(({ name }) => name.toUpperCase() === asked);
  if (found) return print(call, ({ strong }) => [strong(found.signature), found.help]);
  const hint = didYouMean(asked, [...TOPIC_NAMES, ...functions.map(({ name }) => name)]);
  throw new SqlError('name', `There is no help on '${call.argument}'`, { hint: hint ?? 'HELP; lists the topics' });
}
