import type { Token } from '../../../syntax/lexer.js';
import { RESERVED_WORDS, wordSet } from '../../../syntax/terminals.js';

/** One item of a FROM clause, or the target of a change. */
interface Source {
  /** Its SQL, with its alias. */
  readonly text: string;
  /** The name that qualifies its columns, as typed. */
  readonly name: string;
}

const BEFORE_SOURCE = wordSet('FROM JOIN UPDATE INTO');
const SET_OPERATORS = wordSet('UNION INTERSECT EXCEPT MINUS');
const AFTER_FROM_CLAUSE = wordSet('WHERE GROUP HAVING ORDER LIMIT OFFSET SELECT SET VALUES');
const NOT_ALIASES = wordSet('LEFT RIGHT FULL SEMI ANTI NATURAL CROSS INNER USING ON');

const isName = (token: Token | undefined): boolean =>
  token?.kind === 'quotedName' ||
  (token?.kind === 'word' &&
    ![RESERVED_WORDS, SET_OPERATORS, AFTER_FROM_CLAUSE, NOT_ALIASES].some((words) => words.has(token.type)));

/** The index after the bracket that closes the one at `open`. */
function skipBrackets(tokens: readonly Token[], open: number): number {
  let at = open;
  for (let depth = 0; at === open || (depth > 0 && at < tokens.length); at++) {
    depth += Number(tokens[at].type === '(') - Number(tokens[at].type === ')');
  }
  return at;
}

function sourceAt(text: string, tokens: readonly Token[], first: number): Source[] {
  if (first >= tokens.length) return [];
  let at = tokens[first].type === '(' ? skipBrackets(tokens, first) : first + 1;
  while (tokens[at]?.type === '.' && tokens[at + 1]) at += 2;
  let name = tokens[at - 1].text;
  const isTarget = tokens[first - 1].type === 'INTO';
  if (tokens[at]?.type === '(' && !isTarget) at = skipBrackets(tokens, at);
  if (tokens[at]?.type === 'AS' && isName(tokens[at + 1])) at++;
  if (isName(tokens[at])) {
    name = tokens[at++].text;
    if (tokens[at]?.type === '(') at = skipBrackets(tokens, at);
  }
  return [{ text: text.slice(tokens[first].start, tokens[at - 1].end), name }];
}

/** One SELECT, or one pair of brackets. */
interface Block {
  readonly outer: Block | undefined;
  readonly sources: Source[];
  inFromClause: boolean;
}

const blockIn = (outer: Block | undefined): Block => ({ outer, sources: [], inFromClause: false });

/** The sources whose columns can be named at the cursor, nearest first. It reads tokens, as the text is unfinished. */
export function sourcesInScope(text: string, tokens: readonly Token[], cursor: number): Source[] {
  let block = blockIn(undefined);
  let atCursor = block;
  for (const [i, { type, end }] of tokens.entries()) {
    const left = block;
    if (type === '(') block = blockIn(block);
    else if (type === ')') block = block.outer ?? block;
    else if (SET_OPERATORS.has(type)) block = blockIn(block.outer);
    if (BEFORE_SOURCE.has(type) || (type === ',' && left.inFromClause))
      left.sources.push(...sourceAt(text, tokens, i + 1));
    if (type === 'FROM' || AFTER_FROM_CLAUSE.has(type)) left.inFromClause = type === 'FROM';
    if (end <= cursor) atCursor = block;
  }
  const sources: Source[] = [];
  for (let scope: Block | undefined = atCursor; scope; scope = scope.outer) sources.push(...scope.sources);
  return sources;
}

/** The names that a select list gives its columns, once ORDER BY has begun. `before` ends at the cursor. */
export function aliasesInScope(before: readonly Token[]): string[] {
  if (before.findLast(({ type }) => type === 'ORDER' || type === 'SELECT')?.type !== 'ORDER') return [];
  const isAlias = (_: Token, i: number): boolean =>
    before[i - 1]?.type === 'AS' && [',', 'FROM', 'ORDER'].includes(before[i + 1]?.type);
  return before.filter(isAlias).map(({ text }) => text);
}

/** A statement's opening WITH clause as far as it is finished, and the names that it gives. */
export function withClause(text: string, tokens: readonly Token[]): { text: string; names: string[] } {
  const names: string[] = [];
  let end = 0;
  for (let at = 0; tokens[at]?.type === (at === 0 ? 'WITH' : ',') && tokens[at + 1]; ) {
    const name = tokens[at + 1].text;
    at = tokens[at + 2]?.type === '(' ? skipBrackets(tokens, at + 2) : at + 2;
    if (tokens[at]?.type !== 'AS' || tokens[at + 1]?.type !== '(') break;
    at = skipBrackets(tokens, at + 1);
    if (at === tokens.length) break;
    names.push(name);
    end = tokens[at - 1].end;
  }
  return { text: text.slice(0, end), names };
}
