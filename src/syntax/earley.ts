// Drives nearley. It leans on the parser's table, which is not public, so package.json pins the version.
import nearley from 'nearley';
import { RULES } from './grammar.generated.js';
import { type GrammarRule, REJECT, type Terminal } from './grammar-rule.js';
import type { Token } from './lexer.js';
import { Lookahead } from './lookahead.js';
import { terminals } from './terminals.js';
import type { TokenStream } from './token-stream.js';

export interface State {
  readonly rule: { readonly name: string; readonly symbols: readonly (string | Terminal)[] };
  readonly dot: number;
  readonly isComplete: boolean;
  readonly wantedBy: readonly State[];
  left: State | undefined;
}

interface Table {
  readonly table: readonly { readonly states: readonly State[]; readonly scannable: readonly State[] }[];
  readonly current: number;
}

export interface Reading {
  /** Every tree for the whole input. */
  readonly trees: readonly unknown[];
  /** The token that fitted nowhere; none if the input was read to its end. */
  readonly stuckAt: Token | undefined;
  /** The rules that waited for a token there. Whole only at the end of the input. */
  readonly waiting: readonly State[];
}

/** nearley hands an action nothing of the caller's, and parsing is synchronous, so the input waits here. */
let input: TokenStream | undefined;

function toNearleyRule({ name, symbols, action }: GrammarRule): nearley.Rule {
  const postprocess = (parts: unknown[], start: number, reject: unknown): unknown => {
    if (!action || !input) return parts[0];
    const node = action(parts, input.spanFrom(start), input);
    return node === REJECT ? reject : node;
  };
  return new nearley.Rule(name, [...symbols], postprocess as nearley.Postprocessor);
}

const START = 'statement';
const rules = RULES.map(toNearleyRule);
const wholeGrammar = Object.assign(new nearley.Grammar(rules), { start: START });
const lookahead = new Lookahead(rules);
const narrowed = new Map<string, nearley.Grammar>();
const tokenClasses = Object.values(terminals);

/** The words and symbols that the grammar spells out. */
export const SPELLED_TYPES: ReadonlySet<string> = new Set(
  RULES.flatMap((rule) =>
    rule.symbols.flatMap((part) => (typeof part === 'object' && 'type' in part ? part.type : [])),
  ),
);

function grammarBefore(token: Token | undefined): nearley.Grammar {
  if (!token) return wholeGrammar;
  const key = SPELLED_TYPES.has(token.type) ? token.type : classesOf(token);
  let grammar = narrowed.get(key);
  if (!grammar) {
    grammar = Object.assign(new nearley.Grammar(rules.slice(0, 1)), {
      start: START,
      byName: lookahead.rulesBefore(token),
    });
    narrowed.set(key, grammar);
  }
  return grammar;
}

function classesOf(token: Token): string {
  let bits = 0;
  for (const tokenClass of tokenClasses) bits = bits * 2 + Number(tokenClass.test(token));
  return String(bits);
}

class Parser extends nearley.Parser {
  /** The stock message walks a stack of rules for each expected token. Ours is worded elsewhere. */
  reportError(): string {
    return '';
  }

  reportLexerError(error: unknown): never {
    throw error;
  }
}

export function read(tokens: TokenStream): Reading {
  const lexer = {
    reset: (): void => {},
    save: (): nearley.LexerState => ({}),
    formatError: (): string => '',
    next: (): Token | undefined => {
      // A finished state points at its children for ever, which would keep every state of a long list alive.
      for (const state of parser.table[parser.current].states) if (state.isComplete) state.left = undefined;
      const token = tokens.take();
      parser.grammar = grammarBefore(tokens.peekToken(0));
      return token;
    },
  };
  input = tokens;
  const options = { lexer: lexer as nearley.Lexer };
  const parser = new Parser(grammarBefore(tokens.peekToken(0)), options) as Parser & Table;
  try {
    parser.feed('');
    return { trees: parser.results, stuckAt: undefined, waiting: parser.table[parser.current].scannable };
  } catch (error) {
    const { token } = error as { token?: Token };
    if (!token) throw error;
    return { trees: [], stuckAt: token, waiting: [] };
  } finally {
    input = undefined;
  }
}
