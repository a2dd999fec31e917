/** Where the dialects read the same characters differently. */
export interface LexerOptions {
  /** `'it\'s'`. */
  readonly backslashEscapes: boolean;
  /** `"text"` is a string. */
  readonly doubleQuotedStrings: boolean;
  readonly nestedComments: boolean;
  /** `1st` is a name, and not the number 1 with an alias. */
  readonly namesStartWithDigits?: boolean;
  /** `a = b IN (…)` is `a = (b IN (…))`, and so with BETWEEN and LIKE. */
  readonly predicatesBeforeComparisons?: boolean;
  /** `IN ((query))` is a list of one scalar subquery. */
  readonly bracketedQueryIsListItem?: boolean;
}
