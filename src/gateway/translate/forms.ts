// Rewrites the forms that setsql accepts and Flink does not.
import { FLINK } from '../../dialect/flink/dialect.js';
import type { Span } from '../../errors/sql-error.js';
import { namingParts } from '../../plan/build/strict-names.js';
import type * as ast from '../../syntax/ast.js';
import { Lexer, type Token } from '../../syntax/lexer.js';
import { quoteName } from '../../syntax/quote.js';
import type { AstNode } from '../../syntax/walk.js';
import { type Edit, insert, replace } from './edits.js';
import { significantTokens } from './outline.js';

export interface Facts {
  readonly text: string;
  /** By their start: names typed in another letter case, and how they were declared. */
  readonly spellings: ReadonlyMap<number, string>;
  /** By their start: nodes that give way to other text as a whole. */
  readonly substitutes: ReadonlyMap<number, Edit & { readonly kind: AstNode['kind'] }>;
  /** Whether every name is known to be a name, and not one of Flink's own words. */
  readonly resolved: boolean;
}

/** What goes before a node's children's edits and what goes after them, so that wrappings nest. */
interface Rewrite {
  readonly before?: readonly Edit[];
  readonly after?: readonly Edit[];
  /** The children that stay, if some go. */
  readonly children?: readonly AstNode[];
}

const OPERATORS: Readonly<Record<string, string>> = { '!=': '<>', '==': '=', '<=>': ' IS NOT DISTINCT FROM ' };
const SUFFIX_TYPES: Readonly<Record<string, string>> = {
  Y: 'TINYINT',
  S: 'SMALLINT',
  L: 'BIGINT',
  F: 'FLOAT',
  D: 'DOUBLE',
};

export function editsFor(root: AstNode, facts: Facts): Edit[] {
  const edits: Edit[] = [];
  const visit = (node: AstNode): void => {
    const substitute = facts.substitutes.get(node.span.start);
    if (substitute?.kind === node.kind) {
      edits.push(substitute);
      return;
    }
    const { before = [], after = [], children = namingParts(node, FLINK) } = rewrite(node, facts);
    edits.push(...before);
    for (const child of children) visit(child);
    edits.push(...after);
  };
  visit(root);
  // A column that is its table's key is in the tree twice.
  const seen = new Set<number>();
  return edits.filter(({ start, end }) => start === end || (!seen.has(start) && seen.add(start)));
}

function rewrite(node: AstNode, facts: Facts): Rewrite {
  const { start, end } = node.span;
  const { text } = facts;
  switch (node.kind) {
    case 'name':
      return rewriteName(node, facts);
    case 'column':
      return rewriteColumn(node, facts);
    case 'setStep':
      return node.operator === 'MINUS' ? { before: [replace({ start, end: start + 'MINUS'.length }, 'EXCEPT')] } : {};
    case 'exists':
      return node.ignored ? dropOperand(node, node.ignored, text) : {};
    case 'binary':
      return node.operator in OPERATORS
        ? { before: [replace(tokenAfter(node.left.span, text), OPERATORS[node.operator])] }
        : {};
    case 'unary':
      return node.operator === '!' ? { before: [replace({ start, end: start + 1 }, ' NOT ')] } : {};
    case 'cast':
      if (node.form !== '::') return {};
      return {
        before: [insert(start, ' CAST('), replace(tokenAfter(node.operand.span, text), ' AS ')],
        after: [insert(end, ')')],
      };
    case 'number':
      if (!node.suffix) return {};
      return {
        before: [
          replace(node.span, node.suffix === 'BD' ? node.text : ` CAST(${node.text} AS ${SUFFIX_TYPES[node.suffix]})`),
        ],
      };
    case 'like':
      return node.operator === 'ILIKE' ? lowerBothSides(node, text) : {};
    case 'select':
      return addFrom(node);
    case 'derivedTable':
      return node.bracketed ? {} : { before: [insert(start, '(')], after: [insert(node.query.span.end, ')')] };
    case 'values':
      if (!node.alias) return {};
      return { before: [insert(start, 'SELECT * FROM (')], after: [insert(node.alias.span.start, ') ')] };
    case 'join':
      return completeJoin(node);
    case 'createTable':
      return node.orReplace && !node.query
        ? { before: [replace({ start, end: tokenOf('REPLACE', start, text).end }, 'CREATE')] }
        : {};
    case 'unsupported':
      return { before: respellTokens(node.span, text) };
    default:
      return {};
  }
}

/** These need no tree: Flink refuses them wherever they stand. */
function respellTokens({ start, end }: Span, text: string): Edit[] {
  return significantTokens(text.slice(0, end))
    .filter((token) => token.start >= start && (token.type === 'MINUS' || token.type === '!='))
    .map((token) => replace(token, token.type === 'MINUS' ? 'EXCEPT' : '<>'));
}

function rewriteName({ text, quoted, span }: ast.Name, { spellings }: Facts): Rewrite {
  const declared = spellings.get(span.start);
  const reserved = !quoted && FLINK.queries.reservedWords.has(text.toUpperCase());
  return declared !== undefined || reserved ? { before: [replace(span, quoteName(declared ?? text))] } : {};
}

/** Without backticks Flink reads `user` and its like as the name of whoever is logged in, even beside such a column. */
function rewriteColumn({ parts }: ast.ColumnReference, { resolved, text }: Facts): Rewrite {
  const word = parts[0].text.toUpperCase();
  if (!FLINK.queries.variableWords.has(word)) return {};
  return resolved || (word === 'USER' && /\bFROM\b/i.test(text)) ? { children: parts } : {};
}

function dropOperand({ span, query }: ast.Exists, operand: ast.Expression, text: string): Rewrite {
  return {
    before: [replace({ start: span.start, end: tokenAfter(operand.span, text).start }, ' ')],
    children: [query],
  };
}

function lowerBothSides({ span, operand, pattern, negated, escape: mark }: ast.Like, text: string): Rewrite {
  const operator = { start: tokenAfter(operand.span, text).start, end: tokenOf('ILIKE', operand.span.end, text).end };
  return {
    before: [insert(span.start, ' LOWER('), replace(operator, `) ${negated ? 'NOT ' : ''}LIKE LOWER(`)],
    after: [insert(mark ? tokenAfter(pattern.span, text).start : span.end, ') ')],
  };
}

function addFrom({ items, from, where, groupBy, having }: ast.Select): Rewrite {
  if (from || !(where || groupBy || having)) return {};
  return { after: [insert(items[items.length - 1].span.end, ' FROM (VALUES (0)) ')] };
}

function completeJoin({ type, natural, on, using, operatorSpan, span, alias }: ast.Join): Rewrite {
  if (type === 'cross') return on || using ? { before: [replace(operatorSpan, 'JOIN')] } : {};
  return type === 'comma' || natural || on || using || alias ? {} : { after: [insert(span.end, ' ON TRUE ')] };
}

/** The next token that is not one of the brackets around an operand. */
function tokenAfter({ end }: Span, text: string): Token {
  return findToken(end, text, ({ type }) => type !== ')' && type !== 'comment');
}

function tokenOf(word: string, from: number, text: string): Token {
  return findToken(from, text, ({ type }) => type === word);
}

function findToken(from: number, text: string, test: (token: Token) => boolean): Token {
  const lexer = new Lexer(text, FLINK.lexer);
  lexer.seek(from);
  let token = lexer.next() as Token;
  while (!test(token)) token = lexer.next() as Token;
  return token;
}
