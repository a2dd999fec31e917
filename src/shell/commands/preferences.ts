import { SqlError } from '../../errors/sql-error.js';
import { FORMAT_NAMES } from '../../render/formats.js';
import { DIALECT_NAMES } from '../../types/dialect-name.js';
import { type Call, choose, succeed } from './command.js';

export const SWITCH = ['on', 'off'] as const;

export async function setFormat(call: Call): Promise<void> {
  const { printer } = call.shell;
  if (call.argument) printer.chosenFormat = choose(call.argument, FORMAT_NAMES, 'format');
  const others = FORMAT_NAMES.filter((name) => name !== printer.format).join(', ');
  await succeed(call, `The format is ${printer.format}.${call.argument ? '' : ` Others: ${others}.`}`);
}

export async function setDialect(call: Call): Promise<void> {
  const { engine } = call.shell;
  const name = call.argument ? choose(call.argument, DIALECT_NAMES, 'dialect') : engine.dialect.name;
  if (engine.options.gateway && name !== engine.dialect.name) {
    throw new SqlError('invalid', 'The dialect cannot change while statements run on a cluster');
  }
  engine.setDialect(name);
  await succeed(call, `The dialect is ${name}.`);
}

export async function setTiming(call: Call): Promise<void> {
  const { printer } = call.shell;
  const wasOn = printer.timing ?? (printer.output.isTerminal && printer.format === 'box');
  printer.timing = call.argument ? choose(call.argument, SWITCH, 'setting') === 'on' : !wasOn;
  await succeed(call, `Timing is ${printer.timing ? 'on' : 'off'}.`);
}
