import { Command, Option } from 'commander';
import type { FormatName } from '../render/formats.js';
import type { DialectName, RuntimeMode, SessionOptions } from '../session/options.js';
import { DIALECT_NAMES } from '../types/dialect-name.js';
import { addText, addVariable, formatOption, parseCount, parseSize } from './arguments.js';
import { type GatewayFlags, gatewayOf, HEADERS_VARIABLE } from './gateway-flags.js';
import type { Script } from './script/source.js';
import { VERSION } from './version.js';

interface Flags extends GatewayFlags {
  readonly init?: readonly string[];
  readonly keepGoing?: boolean;
  readonly var?: ReadonlyMap<string, string>;
  readonly format?: FormatName;
  readonly dialect: DialectName;
  readonly strict?: boolean;
  readonly mode: RuntimeMode;
  readonly db?: string;
  readonly readOnly?: boolean;
  readonly threads?: number;
  readonly memoryLimit?: number;
  readonly fileAccess: boolean;
}

/** What the command line asks for. */
export interface Invocation {
  readonly initScripts: readonly Script[];
  /** With none, the SQL comes from standard input. */
  readonly scripts: readonly Script[];
  readonly keepGoing: boolean;
  readonly variables: ReadonlyMap<string, string>;
  readonly format?: FormatName;
  readonly session: SessionOptions;
}

const EXAMPLES = `
Examples:
  setsql                          open the prompt
  setsql < script.sql             run a script
  setsql --format csv -e "TABLE 'old.csv' EXCEPT ALL TABLE 'new.csv'"
  setsql diff old.csv new.parquet

Exit status: 0 done, 1 a statement failed, 2 wrong usage, 130 interrupted.`;

export function describeCommandLine(): Command {
  return new Command('setsql')
    .description("A SQL shell for set logic that gives Flink's and Spark's answer at once.")
    .usage('[options] [file.sql...]\n       setsql diff [options] <left> <right>')
    .argument('[file.sql...]', 'scripts to run, like -f')
    .option('-f, --file <file>', 'run a script; - is standard input')
    .option('-e, --execute <sql>', 'run statements; -f and -e run in the order given')
    .option('-i, --init <file>', 'run a script first, and keep the prompt', addText)
    .option('--keep-going', 'run on after a failed statement')
    .option('--var <name=value>', `fill \${name} in the SQL`, addVariable)
    .addOption(formatOption('how results are printed; box, or show in the Spark dialect'))
    .addOption(new Option('--dialect <dialect>', 'whose rules apply').choices(DIALECT_NAMES).default('flink'))
    .option('--strict', 'also refuse what that engine refuses')
    .addOption(new Option('--mode <mode>', 'the first runtime mode').choices(['batch', 'streaming']).default('batch'))
    .option('--db <folder>', 'keep tables and views there between runs')
    .option('--read-only', 'open --db without writing, beside a writer')
    .option('--threads <count>', 'the most threads for a batch query', parseCount)
    .option('--memory-limit <size>', 'spill to disk past this much, such as 512MB', parseSize)
    .option('--no-file-access', 'refuse SQL that reads or writes a file')
    .option('--gateway <url>', "run on a Flink cluster, through its SQL Gateway's REST API")
    .option('--header <name:value>', `send a header to the gateway; also ${HEADERS_VARIABLE}, one a line`, addText)
    .option('--verify', 'run each query here and on the cluster, and compare')
    .option('--trace', "show the whole stack trace of a cluster's error")
    .version(VERSION)
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Run setsql --help for the options.')
    .enablePositionalOptions()
    .helpCommand(false)
    .exitOverride();
}

/** Commander keeps options and operands apart, so their order is read from the words that it has accepted. */
function scriptsInOrder(program: Command, words: readonly string[]): Script[] {
  const scripts: Script[] = [];
  for (let i = 0; i < words.length; i++) {
    if (words[i] === '--') return [...scripts, ...words.slice(i + 1).map((path) => ({ path }))];
    const [, flag, attached] = /^(--[^=]+|-[^-])(.+)?$/s.exec(words[i]) ?? [];
    const option =
      flag === undefined ? undefined : program.options.find(({ short, long }) => flag === short || flag === long);
    if (!option) scripts.push({ path: words[i] });
    if (!option?.required) continue;
    const value = attached === undefined ? words[++i] : attached.slice(flag === option.long ? 1 : 0);
    if (option.name() === 'file') scripts.push({ path: value });
    if (option.name() === 'execute') scripts.push({ sql: value });
  }
  return scripts;
}

/** Call this once `program` has parsed `words`. */
export function readInvocation(program: Command, words: readonly string[]): Invocation {
  const flags = program.opts<Flags>();
  if (flags.readOnly && !flags.db) program.error('error: --read-only needs --db');
  if (flags.db === '') program.error('error: --db needs a folder');
  const { dialect, strict, mode, db, readOnly, threads, memoryLimit, fileAccess } = flags;
  const gateway = gatewayOf(program, flags);
  return {
    initScripts: (flags.init ?? []).map((path) => ({ path })),
    scripts: scriptsInOrder(program, words),
    keepGoing: flags.keepGoing ?? false,
    variables: flags.var ?? new Map(),
    format: flags.format,
    session: { dialect, strict, mode, db, readOnly, threads, memoryLimit, fileAccess, gateway },
  };
}
