import { escapeControls } from '../../render/escape.js';
import type { LexerOptions } from '../../syntax/lexer-options.js';
import { editText } from '../external.js';
import { Output, OutputClosed } from '../output.js';
import { runScript } from '../script/run-script.js';
import type { Script } from '../script/source.js';
import type { Console, Shell } from '../shell.js';
import { VERSION } from '../version.js';
import { complete } from './completion/complete.js';
import { Editor } from './editor.js';
import { entriesOf, interruption, isComplete } from './entry.js';
import { History, historyPath } from './history.js';
import { PlainReader } from './plain-reader.js';
import type { Reader } from './reader.js';

function banner({ engine }: Shell): string[] {
  const { db, readOnly, gateway } = engine.options;
  const rules = [
    `${engine.dialect.title} dialect`,
    engine.strict && 'strict',
    engine.settings.streaming && 'streaming',
  ];
  const kept = db
    ? `Tables are ${readOnly ? 'read from' : 'kept in'} ${escapeControls(db)}.`
    : 'Tables are in memory only (see --db).';
  return [
    `setsql ${VERSION}, ${rules.filter(Boolean).join(', ')}. ${kept}`,
    ...(gateway ? [`Statements run on the cluster at ${new URL(gateway.url).origin}.`] : []),
    'Type HELP; for help, \\demo for sample tables, and \\q to leave.',
  ];
}

/** The loop that reads an entry and runs it. A failure ends neither the loop nor the rest of the entry. */
class Prompt implements Console {
  /** What the next entry starts out as. */
  private draft = '';
  /** An entry that came from the user's editor. */
  private edited: string | undefined;
  private isLent = false;

  constructor(
    private readonly shell: Shell,
    private readonly reader: Reader,
    private readonly history: History,
    private readonly ending: AbortSignal,
  ) {}

  async run(initScripts: readonly Script[]): Promise<void> {
    const { shell, reader } = this;
    for (const script of initScripts) {
      await this.interruptible((signal) => runScript(shell, script, signal));
    }
    while (!shell.hasQuit && !this.ending.aborted) {
      const text = this.edited ?? (await reader.read(this.draft));
      if (text === undefined) return;
      const aside = interruption(text, shell.engine.dialect.lexer);
      this.edited = undefined;
      this.draft = aside ? `${aside.draft}\n` : '';
      if (text.trim()) await this.runEntry(aside?.command ?? text);
    }
  }

  async lend<Result>(work: () => Promise<Result>): Promise<Result> {
    this.isLent = true;
    this.reader.release();
    try {
      return await work();
    } finally {
      this.reader.listen();
      this.isLent = false;
    }
  }

  async edit(): Promise<void> {
    const last = this.draft || this.history.entries.findLast((entry) => !entry.startsWith('\\'));
    const saved = await this.lend(() => editText(last?.trimEnd() ?? ''));
    const text = saved.replace(/\r\n?/g, '\n').trim();
    const runsAtOnce = text !== '' && isComplete(text, this.shell.engine.dialect.lexer);
    this.draft = runsAtOnce ? '' : text;
    if (!runsAtOnce) return;
    this.reader.echo(text);
    this.edited = text;
  }

  interrupt(): void {
    if (!this.isLent) this.reader.interrupt();
  }

  private async runEntry(text: string): Promise<void> {
    const { shell } = this;
    this.history.add(text.trim());
    await this.interruptible(async (signal) => {
      for (const entry of entriesOf(text, () => shell.engine.dialect.lexer)) {
        await shell.run(entry, undefined, signal);
        if (shell.hasQuit || signal.aborted) return;
      }
    });
  }

  private async interruptible(work: (signal: AbortSignal) => Promise<unknown>): Promise<void> {
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    this.ending.addEventListener('abort', cancel);
    this.reader.divertInterrupts(cancel);
    try {
      await work(controller.signal);
    } catch (error) {
      if (error instanceof OutputClosed) throw error;
      if (!controller.signal.aborted) await this.shell.messages.error(error);
    } finally {
      this.reader.divertInterrupts(undefined);
      this.ending.removeEventListener('abort', cancel);
    }
  }
}

async function openReader(shell: Shell, terminal: NodeJS.WriteStream, history: History): Promise<Reader> {
  const output = new Output(terminal);
  const lexer = (): LexerOptions => shell.engine.dialect.lexer;
  if (!output.canRedraw) return new PlainReader(terminal, (text) => isComplete(text, lexer()));
  const palette = await output.palette();
  return new Editor({ terminal, palette, history, lexer, complete: (text, at) => complete(text, at, shell.engine) });
}

/** Runs the scripts of `-i`, then talks with the user until they leave or `ending` is aborted. */
export async function runPrompt(shell: Shell, initScripts: readonly Script[], ending: AbortSignal): Promise<void> {
  const { messages, printer } = shell;
  messages.say(`${banner(shell).map(messages.palette.faint).join('\n')}\n`);
  const history = new History(historyPath(), (message) => messages.notice(message));
  // With the results sent to a file, the prompt must stay out of it.
  const reader = await openReader(shell, printer.stdout.isTerminal ? process.stdout : process.stderr, history);
  const prompt = new Prompt(shell, reader, history, ending);
  const release = (): void => reader.release();
  shell.console = prompt;
  printer.fitsScreen = true;
  ending.addEventListener('abort', () => reader.end());
  process.on('exit', release);
  reader.listen();
  try {
    await prompt.run(initScripts);
  } finally {
    shell.console = undefined;
    process.off('exit', release);
    release();
  }
}
