import { listFunctions } from '../../../functions/registry.js';
import { planQuery } from '../../../plan/build/plan-query.js';
import type { Engine } from '../../../session/engine.js';
import { choicesOf, SETTING_KEYS } from '../../../session/settings.js';
import { type Expected, expectedAfter } from '../../../syntax/expected.js';
import { type Token, tokenize } from '../../../syntax/lexer.js';
import { parseQuery } from '../../../syntax/parse.js';
import { quoteName, quoteString, unquoteName } from '../../../syntax/quote.js';
import { RESERVED_WORDS } from '../../../syntax/terminals.js';
import { type Candidate, type Completion, matching, withEnding } from './candidates.js';
import { completePath } from './paths.js';
import { aliasesInScope, sourcesInScope, withClause } from './scope.js';

/** A file may have to be read for its columns, and Tab must not hang on a big one. */
const PATIENCE_MILLIS = 2000;
const TYPE_NAMES = 'BOOLEAN TINYINT SMALLINT INT BIGINT DECIMAL FLOAT DOUBLE CHAR VARCHAR STRING BINARY DATE TIMESTAMP';
const OWN_STATEMENTS = ['HELP', 'QUIT', 'EXIT'];
/** After a mistake the grammar expects nothing. */
const ANYTHING: Omit<Expected, 'phrases'> = { words: [...RESERVED_WORDS], names: ['table', 'column'] };

const bare = (name: string): string => (name.startsWith('`') ? unquoteName(name) : name);

function nameCandidates(names: readonly string[], alwaysQuoted: boolean): Candidate[] {
  return names.map((label) => {
    const isSafe = !alwaysQuoted && /^[\p{L}_][\p{L}\w]*$/u.test(label) && !RESERVED_WORDS.has(label.toUpperCase());
    return { label, text: isSafe ? label : quoteName(label) };
  });
}

export const tableCandidates = ({ catalog }: Engine, quoted = false): Candidate[] =>
  nameCandidates(
    catalog
      .list()
      .map(({ name }) => name)
      .sort(),
    quoted,
  );

async function columnsOf(query: string, engine: Engine, signal: AbortSignal): Promise<string[]> {
  try {
    const environment = engine.environment({ ...engine.context({ signal }), notify() {} });
    const { schema } = await planQuery(parseQuery(query, engine.dialect.lexer), { ...environment, strict: false });
    return schema.map(({ name }) => name);
  } catch {
    // A source that is half typed has no columns yet.
    return [];
  }
}

/** One statement around the cursor. */
interface Place {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** Where the word being typed starts. */
  readonly start: number;
  readonly quoted: boolean;
}

async function columnsInScope({ text, tokens, start }: Place, engine: Engine, qualifier?: string): Promise<string[]> {
  const sources = sourcesInScope(text, tokens, start);
  if (sources.length === 0 && qualifier === undefined) {
    return engine.catalog.list().flatMap(({ fields }) => fields.map(({ name }) => name));
  }
  const named = sources.filter(({ name }) => bare(name).toLowerCase() === qualifier?.toLowerCase());
  const chosen = qualifier === undefined ? sources : named.length > 0 ? named : [{ text: quoteName(qualifier) }];
  const signal = AbortSignal.timeout(PATIENCE_MILLIS);
  const prefix = withClause(text, tokens).text;
  const columns = chosen.map((source) => columnsOf(`${prefix} SELECT * FROM ${source.text}`, engine, signal));
  return (await Promise.all(columns)).flat();
}

/** The likeliest kinds first. The grammar says which kinds fit. */
async function wordCandidates(place: Place, engine: Engine): Promise<Candidate[][]> {
  const { text, tokens, start, quoted } = place;
  const before = tokens.filter(({ end }) => end <= start);
  if (before.at(-1)?.type === '.' && before.length > 1) {
    return [nameCandidates(await columnsInScope(place, engine, bare(before[before.length - 2].text)), quoted)];
  }
  const expected = expectedAfter(text.slice(0, start), engine.dialect.lexer);
  const { words, names } = expected.words.length + expected.names.length > 0 ? expected : ANYTHING;
  const tables = [
    ...nameCandidates(withClause(text, tokens).names.map(bare), quoted),
    ...tableCandidates(engine, quoted),
  ];
  const columns = names.includes('column')
    ? [...aliasesInScope(before).map(bare), ...(await columnsInScope(place, engine))]
    : [];
  const known = [...nameCandidates(columns, quoted), ...(names.includes('table') ? tables : [])];
  if (quoted) return [known];
  const keywords = [
    ...words.filter((word) => /^[A-Z]/.test(word)),
    ...(names.includes('type') ? TYPE_NAMES.split(' ') : []),
    ...(before.length === 0 ? OWN_STATEMENTS : []),
  ];
  const functions = names.includes('column') ? listFunctions(engine.dialect.name).map(({ name }) => name) : [];
  return [known, [...withEnding(keywords.sort(), ' '), ...withEnding(functions, '(')]];
}

/** The keys or the values that fit the quotes after these tokens. */
function settingTexts([verb, key]: readonly Token[]): readonly string[] {
  if (verb?.type !== 'SET' && verb?.type !== 'RESET') return [];
  return key ? choicesOf(key.text.slice(1, -1)) : SETTING_KEYS;
}

function completeString(
  token: Token,
  before: readonly Token[],
  cursor: number,
  engine: Engine,
): Promise<Completion> | Completion {
  const typed = token.text.slice(1);
  const known = settingTexts(before);
  if (known.length > 0 || engine.options.fileAccess === false) {
    return { start: token.start + 1, candidates: matching(withEnding(known, "'"), typed) };
  }
  const spell = (name: string, isFolder: boolean): string =>
    quoteString(name, engine.dialect.lexer).slice(1, -1) + (isFolder ? '' : "'");
  return completePath(typed, cursor, spell);
}

/** `text` is one statement. */
export async function completeSql(text: string, cursor: number, engine: Engine): Promise<Completion> {
  const { lexer } = engine.dialect;
  const before = tokenize(text.slice(0, cursor), lexer);
  const current = before.at(-1)?.end === cursor ? before.at(-1) : undefined;
  if (current?.kind === 'unclosed' && current.text[0] === "'") {
    return completeString(current, before.slice(0, -1), cursor, engine);
  }
  const setKey = /^(\s*(?:RE)?SET\s+)([\w.-]*)$/i.exec(text.slice(0, cursor));
  if (setKey) {
    const keys = SETTING_KEYS.map((label) => ({ label, text: `'${label}'` }));
    return { start: setKey[1].length, candidates: matching(keys, setKey[2]) };
  }
  const quoted = current?.kind === 'unclosed' && current.text[0] === '`';
  if (current && !quoted && current.kind !== 'word' && current.kind !== 'symbol')
    return { start: cursor, candidates: [] };

  const start = current && current.kind !== 'symbol' ? current.start : cursor;
  const typed = text.slice(start + Number(quoted), cursor);
  // An open backtick would swallow the rest of the statement.
  const readable = quoted ? `${text.slice(0, start)}_${text.slice(start + 1)}` : text;
  const tokens = tokenize(readable, lexer).filter(({ kind }) => kind !== 'comment');
  const kinds = await wordCandidates({ text: readable, tokens, start, quoted }, engine);
  return { start, candidates: kinds.map((kind) => matching(kind, typed)).find((found) => found.length > 0) ?? [] };
}
