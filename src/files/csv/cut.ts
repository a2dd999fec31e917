import { bufferOf, byteSet } from '../cells/ascii.js';
import { afterLastLine, type Cutter } from '../text/read-chunks.js';
import type { CsvMarks } from './fields.js';

const MOST_QUOTES_SEEN = 256;

/**
 * Cuts after the last line end that seems to lie outside quotes. Only a scan from the start could know,
 * but a quote with a separator on one side and text on the other shows which way it faces.
 */
export function csvCutter({ delimiter, quote }: CsvMarks): Cutter {
  const separators = byteSet(`${delimiter}\r\n`);
  const quoteByte = quote.charCodeAt(0);
  return (text) => {
    const end = afterLastLine(text);
    const bytes = bufferOf(text);
    let at = quote === '' ? 0 : end;
    for (let quotes = 1; quotes <= MOST_QUOTES_SEEN && at > 0; quotes++) {
      at = bytes.lastIndexOf(quoteByte, at - 1);
      if (at <= 0) break;
      const [before, after] = [bytes[at - 1], bytes[at + 1]];
      if (before === quoteByte || after === quoteByte || separators[before] === separators[after]) continue;
      const opens = separators[before] === 1;
      const isInside = opens === (quotes % 2 === 1);
      return isInside ? afterLastLine(text.subarray(0, at + 1)) || end : end;
    }
    return end;
  };
}
