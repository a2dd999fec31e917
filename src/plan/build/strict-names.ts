import type { Dialect } from '../../dialect/dialect.js';
import { SqlError } from '../../errors/sql-error.js';
import type { Statement } from '../../syntax/ast.js';
import { quoteName } from '../../syntax/quote.js';
import { type AstNode, childrenOf } from '../../syntax/walk.js';
import { isNiladic } from '../scalar/bind.js';

/** For `--strict`: refuses a word that the engine reserves, where it is used as a name without backticks. */
export function checkReservedWords(statement: Statement, dialect: Dialect): void {
  const { reservedWords } = dialect.queries;
  const pending: AstNode[] = reservedWords.size > 0 ? [statement] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'name' && !node.quoted && reservedWords.has(node.text.toUpperCase())) {
      throw new SqlError('syntax', `${dialect.title} reserves the word ${node.text.toUpperCase()}`, {
        span: node.span,
        hint: `Write ${quoteName(node.text)}.`,
      });
    }
    const children = namingParts(node, dialect);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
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
