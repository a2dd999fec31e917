// Drives nearley. It leans on the parser's table, which is not public, so package.json pins the version.
import nearley from 'nearley';
import { RULES } from './grammar.generated.js';
import { type GrammarRule, REJECT } from './grammar-rule.js';
import type { Token } from './lexer.js';
import { Lookahead } from './lookahead.js';
import { terminals } from './terminals.js';
import type { TokenStream } from './token-stream.js';

export interface State {
  readonly rule: Pick<GrammarRule, 'name' | 'symbols'>;
  readonly dot: number;
  readonly isComplete: boolean;
  left: State | undefined;
}

/** Every rule that is under way at one place between two tokens. */
export interface Column {
  readonly states: readonly State[];
  /** Those that wait for a token. */
  readonly scannable: readonly State[];
  /** By the name of the rule that they wait for. */
  readonly wants: Readonly<Record<string, unknown>>;
}

export interface Reading {
  /** Every tree for the whole input. */
  readonly trees: readonly unknown[];
  /** The token that fitted nowhere. */
  readonly stuckAt?: Token;
  /** What was under way at the end of the input, if the parser got there. */
  readonly last?: Column;
}

const CHARACTERS_PER_STEP = 2000;
const RUNS = ['rowRun', 'literalRun'] as const;

/** nearley hands an action nothing of the caller's, and each step is synchronous, so the input waits here. */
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
const SPELLED_TYPES: ReadonlySet<string> = new Set(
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
  declare readonly table: readonly Column[];

  get column(): Column {
    return this.table[this.current];
  }

  /** The stock message walks a stack of rules for each expected token. Ours is worded elsewhere. */
  reportError(): string {
    return '';
  }

  reportLexerError(error: unknown): never {
    throw error;
  }
}

function nextToken(tokens: TokenStream, column: Column): Token | undefined {
  // A finished state points at its children for ever, which would keep every state of a long list alive.
  for (const state of column.states) if (state.isComplete) state.left = undefined;
  if (tokens.peek(0) !== ',') return tokens.take();
  const run = RUNS.find((type) => column.scannable.some(({ rule, dot }) => rule.symbols[dot] === terminals[type]));
  return (run && tokens.takeRun(run)) ?? tokens.take();
}

/** Reads the whole input, and yields now and then, so that a caller can let other work in. */
export function* readInSteps(tokens: TokenStream): Generator<void, Reading> {
  let pauseAt = 0;
  const lexer = {
    reset: (): void => {},
    save: (): nearley.LexerState => ({}),
    formatError: (): string => '',
    next: (): Token | undefined => {
      if (tokens.end >= pauseAt) return undefined;
      const token = nextToken(tokens, parser.column);
      parser.grammar = grammarBefore(tokens.peekToken(0));
      return token;
    },
  };
  const options = { lexer: lexer as nearley.Lexer };
  const parser: Parser = withInput(tokens, () => new Parser(grammarBefore(tokens.peekToken(0)), options));
  try {
    for (;;) {
      pauseAt = tokens.end + CHARACTERS_PER_STEP;
      withInput(tokens, () => parser.feed(''));
      if (tokens.end < pauseAt) return { trees: parser.results, last: parser.column };
      yield;
    }
  } catch (error) {
    const stuckAt = (error as { token?: Token }).token;
    if (!stuckAt) throw error;
    return { trees: [], stuckAt };
  }
}

export function read(tokens: TokenStream): Reading {
  const steps = readInSteps(tokens);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

function withInput<Result>(tokens: TokenStream, work: () => Result): Result {
  input = tokens;
  try {
    return work();
  } finally {
    input = undefined;
  }
}
