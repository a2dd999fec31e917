import type { Dialect } from '../../dialect/dialect.js';
import { SqlError } from '../../errors/sql-error.js';
import type { Name, Statement } from '../../syntax/ast.js';
import { quoteName } from '../../syntax/quote.js';
import { type AstNode, childrenOf } from '../../syntax/walk.js';
import { isNiladic } from '../scalar/bind.js';

/** For `--strict`: refuses a name that the engine takes only in backticks, such as a word that it reserves. */
export function checkReservedWords(statement: Statement, dialect: Dialect): void {
  const pending: AstNode[] = [statement];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'name' && !node.quoted) checkBareName(node, dialect);
    const children = namingParts(node, dialect);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
}

function checkBareName({ text, span }: Name, { title, queries }: Dialect): void {
  const refusal = (message: string): SqlError =>
    new SqlError('syntax', `${title} ${message}`, { span, hint: `Write ${quoteName(text)}.` });
  if (queries.reservedWords.has(text.toUpperCase())) throw refusal(`reserves the word ${text.toUpperCase()}`);
  const character = queries.needsQuotes?.exec(text)?.[0];
  if (character) throw refusal(`does not accept '${character}' in a name without backticks`);
}

const TAKES_UNIT_FIRST = /^TIMESTAMP(ADD|DIFF)$/i;

/** A node's children, without the words that name a function, an option or a unit of time. */
export function namingParts(node: AstNode, dialect: Dialect): readonly AstNode[] {
  switch (node.kind) {
    case 'column': {
      const [{ text }] = node.parts;
      const word = text.toUpperCase();
      const standsAlone = isNiladic(text, dialect) || dialect.queries.variableWords.has(word) || word === 'ALL';
      return node.parts.length === 1 && standsAlone ? [] : node.parts;
    }
    case 'call': {
      const args = node.args.slice(TAKES_UNIT_FIRST.test(node.name.text) ? 1 : 0);
      return node.filter ? [...args, node.filter] : args;
    }
    case 'tableFunction':
      return node.alias ? [node.alias] : [];
    default:
      return childrenOf(node);
  }
}
