import { isAscii, isUtf8 } from 'node:buffer';
import { utf8 } from '../cells/ascii.js';
import { type Chunk, copyToChunk, textOf } from './chunk.js';
import type { Fault } from './split.js';

/** Text in a code page is valid UTF-8 here and there by chance, but not this often. */
const INVALID_PER_CHANCE_MATCH = 20;

/** Western languages have an accent here and there. Whole words of such bytes are some other script. */
const SHORTEST_RUN = 4;

/**
 * Takes a file that proves not to be UTF-8 as Windows-1252. If it also holds real UTF-8, or looks like
 * another code page, something would be garbled, so that is a fault.
 */
export class FallbackDecoder {
  private firstInvalid: Fault | undefined;

  constructor(private rulesOutCodePage: boolean) {}

  /** With its offset in the whole text. */
  get fault(): Fault | undefined {
    return this.rulesOutCodePage ? this.firstInvalid : undefined;
  }

  decode(chunk: Chunk): Chunk {
    const text = textOf(chunk);
    if (isAscii(text)) return chunk;
    if (isUtf8(text)) {
      this.rulesOutCodePage = true;
      return chunk;
    }
    const { valid, invalid, first, inRuns } = countSequences(text);
    this.firstInvalid ??= invalidByte(text, first, chunk.offset);
    this.rulesOutCodePage ||= valid * INVALID_PER_CHANCE_MATCH > invalid || 2 * inRuns > invalid;
    if (this.rulesOutCodePage) return chunk;
    // Without `stream`, some releases of Node 20 decode this code page as Latin-1.
    return copyToChunk(
      [utf8(new TextDecoder('windows-1252').decode(text, { stream: true }))],
      chunk.offset,
      chunk.isLast,
    );
  }
}

export const checkUtf8 = (text: Uint8Array): Fault | undefined =>
  isUtf8(text) ? undefined : invalidByte(text, countSequences(text).first, 0);

function invalidByte(text: Uint8Array, at: number, offset: number): Fault {
  return {
    offset: offset + at,
    cause: `the byte 0x${text[at].toString(16).toUpperCase()} is not valid UTF-8`,
    hint: "Mend that line, or name the file's encoding, as in encoding => 'windows-1252', 'windows-1251' or 'gbk'.",
  };
}

function countSequences(text: Uint8Array): { valid: number; invalid: number; first: number; inRuns: number } {
  const counts = { valid: 0, invalid: 0, first: -1, inRuns: 0 };
  let run = 0;
  for (let at = 0; at < text.length; at++) {
    const lead = text[at];
    run = lead < 0x80 ? 0 : run + 1;
    if (run === 0) continue;
    if (run >= SHORTEST_RUN) counts.inRuns += run === SHORTEST_RUN ? run : 1;
    const size = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if ((text[at + 1] & 0xc0) === 0x80 && isUtf8(text.subarray(at, at + size))) {
      counts.valid++;
      at += size - 1;
    } else if (counts.invalid++ === 0) {
      counts.first = at;
    }
  }
  return counts;
}
