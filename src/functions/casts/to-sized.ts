import { checkLimit } from '../../errors/limits.js';
import { formatValue } from '../../types/format.js';
import { isBinary, isText, lengthOf, UNBOUNDED } from '../../types/sql-type.js';
import { characterCount, isSpace, sliceCharacters, strip } from '../../types/text.js';
import type { PresentValue } from '../../types/value.js';
import { type CastRequest, type Conversion, UNCHANGED } from './conversion.js';

/** Whether the target's length leaves every value as it is. */
function keepsLength({ from, to, mode, semantics }: CastRequest): boolean {
  if (mode === 'implicit' || lengthOf(to) === UNBOUNDED) return true;
  if (mode === 'assignment' && semantics.longAssignment === 'keep') return true;
  return (to.kind === 'varchar' || to.kind === 'varbinary') && lengthOf(from) <= lengthOf(to);
}

export function toText(request: CastRequest): Conversion {
  const { from, to, mode, semantics } = request;
  const print = (value: PresentValue): string =>
    isBinary(from) ? Buffer.from(value as Uint8Array).toString() : formatValue(value, from, semantics.style);
  if (keepsLength(request)) return isText(from) ? UNCHANGED : { convert: print };
  const length = lengthOf(to);
  if (to.kind === 'char') checkLimit('builtStringBytes', length);
  const resize = (text: string): string => {
    const missing = length - characterCount(text);
    return missing < 0 ? sliceCharacters(text, 0, length) : to.kind === 'char' ? text + ' '.repeat(missing) : text;
  };
  if (mode !== 'assignment') return { convert: (value) => resize(print(value)) };
  const store = (text: string): string | undefined =>
    characterCount(strip(text, isSpace, 'trailing')) > length ? undefined : resize(text);
  return { convert: (value) => store(print(value)), misfit: 'fail' };
}

export function toBinary(request: CastRequest): Conversion {
  const { from, to } = request;
  if (keepsLength(request)) return isBinary(from) ? UNCHANGED : { convert: (text: string) => Buffer.from(text) };
  const length = lengthOf(to);
  if (to.kind === 'binary') checkLimit('builtStringBytes', length);
  const resize = (bytes: Uint8Array): Uint8Array =>
    to.kind === 'binary' ? Buffer.concat([bytes], length) : bytes.subarray(0, length);
  return { convert: (value: string | Uint8Array) => resize(Buffer.from(value)) };
}
