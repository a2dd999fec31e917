import { type Command, InvalidArgumentError } from 'commander';
import type { FormatName } from '../render/formats.js';
import { addText, formatOption, parseCount, parseSize } from './arguments.js';

type ReaderOptions = ReadonlyMap<string, string>;

export interface DiffFlags {
  readonly key?: readonly string[];
  readonly ignore?: readonly string[];
  readonly tolerance?: string;
  readonly format?: FormatName;
  readonly option?: ReaderOptions;
  readonly leftOption?: ReaderOptions;
  readonly rightOption?: ReaderOptions;
  readonly threads?: number;
  readonly memoryLimit?: number;
}

const EXAMPLES = `
Examples:
  setsql diff old.csv new.parquet
  setsql diff old.csv new.csv --key id --ignore exported_at --tolerance 0.01
  setsql diff old.csv new.csv --format csv > differences.csv

Exit status: 0 the same, 1 different, 2 trouble.`;

function addReaderOption(text: string, earlier?: ReaderOptions): ReaderOptions {
  const [, name, value] = /^([\w.-]+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write NAME=VALUE, such as header=false.');
  return new Map(earlier).set(name.toLowerCase(), value);
}

function checkTolerance(text: string): string {
  if (!/^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(text))
    throw new InvalidArgumentError('Write a number such as 0.01.');
  return text;
}

export function addDiffCommand(program: Command): void {
  const command = program
    .command('diff')
    .description('compare two data files as bags of rows: order is ignored, duplicates count')
    .argument('<left>', 'a file, a folder or a glob; - is standard input')
    .argument('<right>', 'likewise, in the same format or another')
    .option('--key <columns>', 'pair rows by these columns, and show the fields that changed', addText)
    .option('--ignore <columns>', 'leave these columns out', addText)
    .option('--tolerance <number>', 'with --key: numbers that are at most this far apart are the same', checkTolerance)
    .addOption(formatOption('print every difference in this format, and the counts on stderr'))
    .option('--option <name=value>', 'tell the readers of both files, such as header=false', addReaderOption)
    .option('--left-option <name=value>', 'tell the reader of the left file', addReaderOption)
    .option('--right-option <name=value>', 'tell the reader of the right file', addReaderOption)
    .option('--threads <count>', 'the most threads', parseCount)
    .option('--memory-limit <size>', 'spill to disk past this much, such as 512MB', parseSize)
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Run setsql diff --help for the options.');
  command.action(async (left: string, right: string) => {
    const flags = { ...program.opts<DiffFlags>(), ...command.opts<DiffFlags>() };
    if (flags.tolerance && !flags.key)
      command.error('error: --tolerance needs --key, which says whose numbers to compare');
    if (left === '-' && right === '-') command.error('error: only one side can be standard input');
    process.exitCode = await (await import('./run-diff.js')).runDiff([left, right], flags);
  });
}
