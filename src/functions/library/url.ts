import { STRING } from '../../types/sql-type.js';
import { excerpt } from '../../types/text.js';
import { checkBuiltSize } from '../built-text.js';
import type { Definition } from '../definition.js';
import { fail, orNull } from '../failures.js';

function urlEncode(text: string): string {
  const encoded = encodeURIComponent(text);
  checkBuiltSize(encoded.length);
  return encoded.replace(/%20|[!'()~]/g, (mark) =>
    mark === '%20' ? '+' : `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

function urlDecode(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) fail(`${excerpt(text)} has a % without two hexadecimal digits`);
  return text
    .replaceAll('+', ' ')
    .replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

/** Splits as RFC 3986 does, and so leaves every part as it was written, unlike the `URL` class. */
const URL_PARTS = /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;

function urlPart(url: string, part: string, key?: string): string | null {
  const [, PROTOCOL, AUTHORITY, PATH, QUERY, REF] = URL_PARTS.exec(url) as (string | undefined)[];
  if (key !== undefined) {
    const pair = part === 'QUERY' ? QUERY?.split('&').find((entry) => entry.startsWith(`${key}=`)) : undefined;
    return pair?.slice(key.length + 1) ?? null;
  }
  const at = AUTHORITY?.lastIndexOf('@') ?? -1;
  const HOST = AUTHORITY?.slice(at + 1).replace(/:\d*$/, '');
  const USERINFO = at < 0 ? undefined : AUTHORITY?.slice(0, at);
  const FILE = QUERY === undefined ? PATH : `${PATH}?${QUERY}`;
  return new Map(Object.entries({ PROTOCOL, AUTHORITY, PATH, QUERY, REF, HOST, USERINFO, FILE })).get(part) ?? null;
}

export const URLS: readonly Definition[] = [
  {
    name: 'URL_ENCODE',
    help: 'The text escaped for a form in a URL',
    params: { text: 'text' },
    returns: STRING,
    apply: urlEncode,
  },
  {
    name: 'URL_DECODE',
    help: 'The inverse of URL_ENCODE',
    params: { text: 'text' },
    returns: STRING,
    flink: { givesNull: true, apply: orNull(urlDecode) },
    spark: { canFail: true, apply: urlDecode },
  },
  {
    name: 'PARSE_URL',
    help: "The URL's 'PROTOCOL', 'AUTHORITY', 'USERINFO', 'HOST', 'FILE', 'PATH', 'REF' or 'QUERY', or one key of that",
    params: { url: 'text', part: 'text', 'key?': 'text' },
    returns: STRING,
    givesNull: true,
    flink: {
      apply: (url: string, part: string, key?: string) =>
        /^(https?|ftp|file):/i.test(url) ? urlPart(url, part, key) : null,
    },
    spark: {
      canFail: true,
      apply: (url: string, part: string, key?: string) =>
        /[\s"<>\\^`{|}]/.test(url) ? fail(`${excerpt(url)} is not a URL`) : urlPart(url, part, key),
    },
  },
];
