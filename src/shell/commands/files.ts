import { open } from 'node:fs/promises';
import { SqlError } from '../../errors/sql-error.js';
import { reasonOf } from '../../errors/system-error.js';
import { grouped } from '../../errors/wording.js';
import { localPath } from '../../files/io/locate.js';
import { rendererFor } from '../../render/formats.js';
import { NO_COLOURS } from '../../render/palette.js';
import { page } from '../external.js';
import { Output } from '../output.js';
import { runScript } from '../script/run-script.js';
import { checkReadable, readsStdin } from '../script/source.js';
import { type Call, consoleOf, succeed } from './command.js';

const DEEPEST_INCLUDE = 20;
let includeDepth = 0;

function pathIn({ shell, argument }: Call): string {
  if (shell.engine.options.fileAccess === false) throw new SqlError('file', 'File access is switched off');
  return localPath(argument.replace(/^(['"])(.*)\1$/, '$2'));
}

export async function include(call: Call): Promise<void> {
  const { shell, signal } = call;
  const script = { path: pathIn(call) };
  if (readsStdin(script)) throw new SqlError('file', '\\i takes a file, not standard input');
  checkReadable(script);
  if (includeDepth === DEEPEST_INCLUDE) {
    throw new SqlError('limit', `Scripts that run scripts are past the limit of ${DEEPEST_INCLUDE} levels`);
  }
  includeDepth++;
  try {
    if ((await runScript(shell, script, signal)) || shell.hasQuit || signal.aborted) return;
    throw new SqlError('file', `The script '${script.path}' stopped at its error`);
  } finally {
    includeDepth--;
  }
}

async function openOutput(path: string): Promise<Output> {
  try {
    return new Output((await open(path, 'w')).createWriteStream(), `'${path}'`);
  } catch (error) {
    throw new SqlError('file', `Cannot write '${path}': ${reasonOf(error)}`);
  }
}

export async function redirect(call: Call): Promise<void> {
  const { printer } = call.shell;
  const file = call.argument ? await openOutput(pathIn(call)) : undefined;
  await printer.file?.close();
  printer.file = file;
  if (printer.format === 'report') return;
  await succeed(
    call,
    file ? `Results go to ${call.argument} as ${printer.format}, until \\o.` : 'Results go to the screen.',
  );
}

export async function pageResult(call: Call): Promise<void> {
  const { printer, engine, messages } = call.shell;
  const terminal = consoleOf(call);
  const kept = printer.lastResult;
  if (!kept) throw new SqlError('invalid', 'There is no result to show');
  const context = { ...engine.context(call), palette: NO_COLOURS };
  const render = await rendererFor(printer.format);
  await terminal.lend(() => page(render(kept.replay(context), context)));
  if (kept.keptCount < kept.count) {
    messages.notice(`Those were the first ${grouped(kept.keptCount)} rows. \\o file writes a result of any size.`);
  }
}
