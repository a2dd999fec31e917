import type { Engine } from '../../../session/engine.js';
import { tokenize } from '../../../syntax/lexer.js';
import type { Command } from '../../commands/command.js';
import { commandNamed } from '../../commands/dispatch.js';
import { COMMANDS } from '../../commands/table.js';
import { type Completion, matching, withEnding } from './candidates.js';
import { completePath } from './paths.js';
import { completeSql, tableCandidates } from './sql.js';

async function completeStatement(
  text: string,
  from: number,
  to: number,
  cursor: number,
  engine: Engine,
): Promise<Completion> {
  const { start, candidates } = await completeSql(text.slice(from, to), cursor - from, engine);
  return { start: from + start, candidates };
}

function completeArgument(
  { completes = [] }: Command,
  text: string,
  start: number,
  cursor: number,
  engine: Engine,
): Promise<Completion> | Completion {
  const typed = text.slice(start, cursor);
  if (completes === 'path') return completePath(typed, cursor, (name) => name);
  if (completes === 'query') return completeStatement(text, start, text.length, cursor, engine);
  const candidates = completes === 'table' ? tableCandidates(engine) : withEnding(completes, '');
  return { start, candidates: matching(candidates, typed) };
}

/** What fits at the cursor of an entry. */
export async function complete(text: string, cursor: number, engine: Engine): Promise<Completion> {
  const line = text.slice(text.slice(0, cursor).lastIndexOf('\n') + 1, cursor).trimStart();
  if (/^\\\S*$/.test(line)) {
    const names = COMMANDS.map(({ name, takes }) => ({ label: name, text: takes ? `${name} ` : name }));
    return { start: cursor - line.length, candidates: matching(names, line) };
  }
  const [opening = '', name = ''] = /^(\S+)\s+/.exec(line) ?? [];
  const command = commandNamed(name.toLowerCase());
  if (command) return completeArgument(command, text, cursor - line.length + opening.length, cursor, engine);

  const semicolons = tokenize(text, engine.dialect.lexer).filter(({ type }) => type === ';');
  const from = semicolons.findLast(({ end }) => end <= cursor)?.end ?? 0;
  const to = semicolons.find(({ start }) => start >= cursor)?.start ?? text.length;
  return completeStatement(text, from, to, cursor, engine);
}
