import { bufferOf, byteSet } from '../cells/ascii.js';
import { afterLastLine, type Cutter } from '../text/read-chunks.js';
import type { JsonRules, JsonSyntax } from './split.js';
import { CLOSE_OBJECT } from './tokens.js';

const BETWEEN_RECORDS = byteSet(' \t\r\n,');

export function sniffJson(head: string, rules: JsonRules): JsonSyntax {
  const opening = /\{\s*"[^"]*"/.exec(head)?.[0] ?? '{';
  return { ...rules, kind: 'json', isArray: head.trimStart().startsWith('['), opening };
}

/** Cuts before the last object that begins as the first record did, which a nested one seldom does. */
export function jsonCutter({ isArray, opening }: JsonSyntax): Cutter {
  return (text) => {
    const bytes = bufferOf(text);
    const lineEnd = isArray ? 0 : afterLastLine(text);
    if (lineEnd > 0 && bytes[lineEnd] === opening.charCodeAt(0)) return lineEnd;
    let end = bytes.lastIndexOf(opening);
    while (end > 0 && BETWEEN_RECORDS[bytes[end - 1]] === 1) end--;
    if (end > 0 && bytes[end - 1] === CLOSE_OBJECT) return end;
    return lineEnd || bytes.lastIndexOf(CLOSE_OBJECT) + 1;
  };
}
