const MASK = '***';

const SECRET_WORD =
  'passw(?:or)?d|passphrase|pwd|secret|token|credential|authoriz|jaas|user[.-]?info|connection[._-]?string|' +
  '(?:access|api|private|account|client|encryption|keystore|sas|ssl)[._-]?key|[.-](?:auth|pass)\\b';
const SECRET_KEY = `(?:${SECRET_WORD})[\\w.-]{0,80}`;
const QUOTED = `'(?:[^'\\\\]+|''|\\\\.?)*'?|"(?:[^"\\\\]+|""|\\\\.?)*"?`;
const GAP = '(?:\\s|--.*\\n|/\\*[^*]*\\*/){0,200}';

/** `'password' = 'x'`, `password => 'x'`, and Spark's `password 'x'`. */
const QUOTED_VALUE = new RegExp(`(${SECRET_KEY}['"\`]?${GAP}(?:=>?${GAP}|(?<=\\s)))(${QUOTED})`, 'gi');
/** `password=x` in a URL, and an option's bare value. */
const BARE_VALUE = new RegExp(`(${SECRET_KEY}(?:=|['"]\\s*=\\s*))[^\\s'";&,)>=][^\\s'";&,)]*`, 'gi');
/** Spark's `SET key = the rest`. */
const SET_VALUE = new RegExp(`(\\bSET\\s+[\\w.-]{0,80}?${SECRET_KEY}\\s*=\\s*)[^\\s'";][^;\\n]*`, 'gi');
const URL_PASSWORD = /(:\/\/[^\s/:@'"]*:)[^\s/'"]+(?=@)/g;

/** Goes by the text and not by its parse, since a mistyped statement holds the same secrets. */
export function maskSecrets(text: string): string {
  return text
    .replace(QUOTED_VALUE, (_, key: string, value: string) => key + value[0] + MASK + value[0])
    .replace(SET_VALUE, `$1${MASK}`)
    .replace(BARE_VALUE, `$1${MASK}`)
    .replace(URL_PASSWORD, `$1${MASK}`);
}
