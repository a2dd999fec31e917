import type { Invocation } from './command-line.js';
import { DONE, FAILED, WRONG_USAGE } from './exit-status.js';
import { Messages } from './messages.js';
import { OutputClosed } from './output.js';
import { checkReadable, readsStdin, runScripts, STDIN } from './script.js';
import { Shell } from './shell.js';
import { untilSignalled } from './signals.js';

async function work(shell: Shell, invocation: Invocation, signal: AbortSignal): Promise<void> {
  const { initScripts, scripts } = invocation;
  await runScripts(shell, [...initScripts, ...(scripts.length > 0 ? scripts : [STDIN])], signal);
  if (!shell.hasFailed || invocation.keepGoing) await shell.engine.finish(signal);
}

/** Does what the command line asks, and gives the exit status. */
export async function run(invocation: Invocation): Promise<number> {
  const { initScripts, scripts } = invocation;
  const sqlOnStdin = scripts.length === 0 || [...initScripts, ...scripts].some(readsStdin);
  const messages = await Messages.open(true);
  try {
    for (const script of [...initScripts, ...scripts]) checkReadable(script);
  } catch (error) {
    await messages.error(error);
    return WRONG_USAGE;
  }
  return untilSignalled(async (signal) => {
    let shell: Shell | undefined;
    try {
      try {
        shell = await Shell.open(invocation, messages, { sqlOnStdin });
        await work(shell, invocation, signal);
      } finally {
        await shell?.close();
      }
    } catch (error) {
      if (!(error instanceof OutputClosed || signal.aborted)) {
        await messages.error(error);
        return FAILED;
      }
    }
    return shell?.hasFailed ? FAILED : DONE;
  });
}
