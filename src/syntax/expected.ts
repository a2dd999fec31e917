import { SqlError } from '../errors/sql-error.js';
import { type Column, read, type State } from './earley.js';
import type { Terminal } from './grammar-rule.js';
import type { LexerOptions } from './lexer-options.js';
import { TokenStream } from './token-stream.js';

export type NameKind = 'table' | 'column' | 'type';

export interface Expected {
  /** Keywords in capitals, and symbols. */
  readonly words: readonly string[];
  /** Where a column may stand, so may a function. */
  readonly names: readonly NameKind[];
  /** The same in few words, for a message: `an expression` stands for all that can start one, and operators are left out. */
  readonly phrases: readonly string[];
}

const NOTHING: Expected = { words: [], names: [], phrases: [] };

const NAME_RULES: Readonly<Record<NameKind, readonly string[]>> = {
  table: ['knownTable'],
  column: ['primary', 'columnNames', 'assignment', 'exceptedColumns'],
  type: ['type'],
};

/** Rules that a message names as a whole, the broadest first. */
const PHRASES = {
  statement: 'a statement',
  expression: 'an expression',
  value: 'an expression',
  negation: 'an expression',
  signed: 'an expression',
  relation: 'a table',
  knownTable: 'a table',
  type: 'a type',
  simpleQuery: 'a query',
};

const OPERATOR = /^('[^,)]+'|a string|AND|OR|NOT|IS|IN|BETWEEN|EXISTS|[IR]?LIKE|REGEXP|SIMILAR|ESCAPE|DIV|FILTER)$/;

/** What may come next at the end of the start of one statement. Nothing, if the text is already wrong. */
export function expectedAfter(text: string, options: LexerOptions): Expected {
  const column = lastColumn(text, options);
  if (!column) return NOTHING;
  const wanted = (rule: string): boolean => rule in column.wants;
  const words = column.scannable.map(terminalOf).flatMap((terminal) => ('type' in terminal ? terminal.type : []));
  return {
    words: [...new Set(words)],
    names: (['table', 'column', 'type'] as const).filter((kind) => NAME_RULES[kind].some(wanted)),
    phrases: phrasesAt(column),
  };
}

function lastColumn(text: string, options: LexerOptions): Column | undefined {
  try {
    return read(new TokenStream(text, options)).last;
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}

function terminalOf({ rule, dot }: State): Terminal {
  return rule.symbols[dot] as Terminal;
}

function phrasesAt(column: Column): string[] {
  const phrase = Object.entries(PHRASES).find(([rule]) => rule in column.wants)?.[1];
  if (phrase) return [phrase];
  const labels = column.scannable.map(terminalOf).map((next) => ('label' in next ? next.label : showType(next.type)));
  const phrases = [...new Set(labels)].filter((label) => label !== "';'");
  if (!column.states.some((state) => state.isComplete && state.rule.name === 'primary')) return phrases;
  // An operator may follow any operand, so naming them would hide what is really missing.
  const others = phrases.filter((label) => !OPERATOR.test(label));
  return others.length > 0 ? others : phrases.filter((label) => label === 'AND');
}

function showType(type: string): string {
  return /^\w/.test(type) ? type : `'${type}'`;
}
