import { parseStatement } from '../../src/syntax/parse.js';

export const FLINK = {
  backslashEscapes: false,
  doubleQuotedStrings: false,
  nestedComments: false,
  predicatesBeforeComparisons: true,
};
export const SPARK = {
  backslashEscapes: true,
  doubleQuotedStrings: true,
  nestedComments: true,
  namesStartWithDigits: true,
  bracketedQueryIsListItem: true,
};

/** A tree as plain data, without what depends on the layout of its text. */
export function shapeOf(node) {
  return JSON.parse(JSON.stringify(node, (key, value) => (/span$/i.test(key) ? undefined : value)));
}

export function errorOf(text, options = FLINK) {
  try {
    parseStatement(text, options);
  } catch (error) {
    return error;
  }
  throw new Error(`No error for: ${text.slice(0, 200)}`);
}

export function repeat(count, item, separator = ', ') {
  return Array.from({ length: count }, (_, index) => item(index)).join(separator);
}
