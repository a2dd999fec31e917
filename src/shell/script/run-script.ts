import { checkpoint } from '../../runtime/context.js';
import type { Shell } from '../shell.js';
import { type Entry, EntrySplitter } from './entries.js';
import { pathOf, type Script, textOf } from './source.js';

/** Runs each entry as soon as its end has arrived. Says whether the script ran to its end. */
export async function runScript(
  shell: Shell,
  script: Script,
  signal: AbortSignal,
  keepGoing = shell.invocation.keepGoing,
): Promise<boolean> {
  const splitter = new EntrySplitter(() => shell.engine.dialect.lexer);
  const runAll = async (entries: Iterable<Entry>): Promise<boolean> => {
    for (const entry of entries) {
      await checkpoint({ signal });
      const succeeded = await shell.run(entry, pathOf(script), signal);
      if (shell.hasQuit || !(succeeded || (keepGoing && !signal.aborted))) return false;
    }
    return true;
  };
  for await (const text of textOf(script, shell.engine.context({ signal }))) {
    if (!(await runAll(splitter.push(text)))) return false;
  }
  return runAll(splitter.end());
}
