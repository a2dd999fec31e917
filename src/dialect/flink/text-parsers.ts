import { parserOf, type TextParser } from '../../types/parse.js';
import { isApproximate, isInteger, type SqlType } from '../../types/sql-type.js';
import { isSpace, isSpaceOrControl, strip } from '../../types/text.js';
import { parseBooleanWord, withoutFloatSuffix } from '../java-text.js';

export function flinkTextParser(type: SqlType): TextParser {
  const plain = parserOf(type);
  if (type.kind === 'boolean') return parseBooleanWord;
  if (isInteger(type)) return (text) => plain(withoutFraction(strip(text, isSpace)));
  if (isApproximate(type)) return (text) => plain(withoutFloatSuffix(strip(text, isSpaceOrControl)));
  return (text) => plain(strip(text, isSpaceOrControl));
}

function withoutFraction(text: string): string {
  const match = /^([+-]?)(\d*)\.\d*$/.exec(text);
  return match ? `${match[1]}0${match[2]}` : text;
}
