/** Where the dialects read the same characters differently. */
export interface LexerOptions {
  /** `'it\'s'`. */
  readonly backslashEscapes: boolean;
  /** `"text"` is a string. */
  readonly doubleQuotedStrings: boolean;
  readonly nestedComments: boolean;
}
