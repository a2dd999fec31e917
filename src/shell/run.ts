import type { Invocation } from './command-line.js';
import { DONE, FAILED, WRONG_USAGE } from './exit-status.js';
import { Messages } from './messages.js';
import { runScript } from './script/run-script.js';
import { checkReadable, readsStdin, type Script, STDIN } from './script/source.js';
import { Shell } from './shell.js';
import { untilSignalled } from './signals.js';

async function runScripts(shell: Shell, scripts: readonly Script[], signal: AbortSignal): Promise<void> {
  for (const script of scripts) if (!(await runScript(shell, script, signal))) return;
  await shell.engine.finish(signal);
}

/** Does what the command line asks, and gives the exit status. */
export async function run(invocation: Invocation): Promise<number> {
  const isInteractive = invocation.scripts.length === 0 && process.stdin.isTTY === true;
  const piped = invocation.scripts.length === 0 && !isInteractive ? [STDIN] : [];
  const scripts = [...invocation.initScripts, ...invocation.scripts, ...piped];
  const isPiped = scripts.some(readsStdin);
  const messages = await Messages.open(!isPiped);
  try {
    // A slip in the last script's name should not come to light after the first has run.
    scripts.forEach(checkReadable);
  } catch (error) {
    await messages.error(error);
    return WRONG_USAGE;
  }

  let shell: Shell | undefined;
  const work = async (signal: AbortSignal): Promise<void> => {
    shell = await Shell.open(invocation, messages, !isPiped && !isInteractive);
    try {
      if (!isPiped) await shell.printer.useColours();
      if (isInteractive) await (await import('./prompt/prompt.js')).runPrompt(shell, scripts, signal);
      else await runScripts(shell, scripts, signal);
    } finally {
      await shell.close();
    }
  };
  return untilSignalled(
    async (signal) => {
      try {
        await work(signal);
      } catch (error) {
        if (!(shell?.printer.stdout.hasLostReader || signal.aborted)) {
          await messages.error(error);
          return FAILED;
        }
      }
      return shell?.hasFailed && !isInteractive ? FAILED : DONE;
    },
    () => {
      shell?.console?.interrupt();
      return shell?.console !== undefined;
    },
  );
}
