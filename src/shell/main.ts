import { CommanderError } from 'commander';
import { describeCommandLine, readInvocation } from './command-line.js';
import { addDiffCommand } from './diff-command.js';
import { DONE, WRONG_USAGE } from './exit-status.js';
import { run } from './run.js';

// A write hears of its own failure, and commander's help has nobody to tell when its reader has gone.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const words = process.argv.slice(2);
const program = describeCommandLine();
addDiffCommand(program);
program.action(async () => {
  process.exitCode = await run(readInvocation(program, words));
});

program.parseAsync(words, { from: 'user' }).catch((error: unknown) => {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? DONE : WRONG_USAGE;
});
