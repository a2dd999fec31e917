import type { Span } from '../../errors/sql-error.js';
import type { Alias, Name, TypeName, Unsupported } from '../ast.js';
import { REJECT, type Reject } from '../grammar-rule.js';
import type { Token } from '../lexer.js';
import { unquoteName } from '../quote.js';

export function name(token: Token, span: Span): Name {
  const quoted = token.kind === 'quotedName';
  return { kind: 'name', span, text: quoted ? unquoteName(token.text) : token.text, quoted };
}

const MOST_PARTS = 4;

export function qualified([parts, , last]: [Name[], Token, Name]): Name[] | Reject {
  return parts.length < MOST_PARTS ? [...parts, last] : REJECT;
}

export function alias(name: Name, columns: Name[] | undefined, span: Span): Alias {
  return { kind: 'alias', span, name, columns };
}

export function typeName(words: Token[], sizes: Token[] | undefined, span: Span): TypeName {
  return {
    kind: 'typeName',
    span,
    words: words.map((word) => word.type).join(' '),
    sizes: sizes?.map((size) => Number(size.text)) ?? [],
  };
}

export function intervalType(words: Token[], to: Token | undefined, sizes: Token[] | undefined, span: Span): TypeName {
  const type = typeName(words, sizes, span);
  return to ? { ...type, words: `${type.words} TO ${to.type}` } : type;
}

export function unsupported(feature: string, span: Span): Unsupported {
  return { kind: 'unsupported', span, feature };
}

/** The keyword that an unquoted name spells. */
export function keywordOf(name: Name): string | undefined {
  return name.quoted ? undefined : name.text.toUpperCase();
}
