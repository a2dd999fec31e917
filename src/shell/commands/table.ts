import { FORMAT_NAMES } from '../../render/formats.js';
import { DIALECT_NAMES } from '../../types/dialect-name.js';
import { type Call, type Command, consoleOf, succeed } from './command.js';
import { loadDemo } from './demo.js';
import { describe } from './describe.js';
import { include, pageResult, redirect } from './files.js';
import { help } from './help.js';
import { TOPIC_NAMES } from './help-topics.js';
import { venn, why } from './insight.js';
import { SWITCH, setDialect, setFormat, setTiming } from './preferences.js';

async function quit(call: Call): Promise<void> {
  call.shell.hasQuit = true;
  if (call.shell.printer.format === 'report') await succeed(call, '');
}

/** The one list behind dispatch, help and completion. */
export const COMMANDS: readonly Command[] = [
  {
    name: '\\?',
    takes: '[topic]',
    help: 'this list, or a rule or a function',
    completes: TOPIC_NAMES,
    run: (call) => help(call, COMMANDS),
  },
  { name: '\\demo', help: "load the manuals' sample tables", run: loadDemo },
  { name: '\\d', takes: '[name]', help: 'list tables and views, or describe one', completes: 'table', run: describe },
  { name: '\\venn', takes: '[query]', help: 'draw the last set operation, or this one', completes: 'query', run: venn },
  { name: '\\why', takes: '(row)', help: 'tell why a row is or is not in the last result', run: why },
  { name: '\\page', help: 'show all of the last result in $PAGER', run: pageResult },
  { name: '\\e', help: 'open the last statement in $EDITOR', run: (call) => consoleOf(call).edit() },
  { name: '\\i', takes: 'file', help: 'run a script', completes: 'path', run: include },
  {
    name: '\\o',
    takes: '[file]',
    help: 'send results to a file, or back to the screen',
    completes: 'path',
    run: redirect,
  },
  {
    name: '\\format',
    takes: '[name]',
    help: 'choose how results are printed',
    completes: FORMAT_NAMES,
    run: setFormat,
  },
  {
    name: '\\dialect',
    takes: '[name]',
    help: "choose Flink's or Spark's rules",
    completes: DIALECT_NAMES,
    run: setDialect,
  },
  { name: '\\timing', takes: '[on|off]', help: 'show how long each query takes', completes: SWITCH, run: setTiming },
  { name: '\\q', help: 'leave; so do QUIT; EXIT; and Ctrl-D', run: quit },
];
