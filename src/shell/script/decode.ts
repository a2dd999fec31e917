import { isAscii, isUtf8 } from 'node:buffer';
import { SqlError } from '../../errors/sql-error.js';

interface Decoder {
  decode(bytes: Buffer, options: { stream: boolean }): string;
}

const SNIFFED_BYTES = 4;

/** SQL starts with an ASCII character, so without a byte-order mark a zero byte gives UTF-16 away. */
function utf16Of([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : undefined;
}

/** Where a last character starts if the rest of its bytes are still to come, else the length. */
function wholeLength(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const leadingOnes = Math.clz32(~bytes[bytes.length - back] << 24);
    if (leadingOnes !== 1) return leadingOnes > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Reads UTF-8, or Windows-1252 if the first text past ASCII is not UTF-8. A mix of the two is refused. */
class ByteDecoder implements Decoder {
  private held: Buffer = Buffer.alloc(0);
  private hasSeenUtf8 = false;
  private legacy: Decoder | undefined;
  private line = 1;

  constructor(
    private readonly name: string,
    private readonly notify: (message: string) => void,
  ) {}

  decode(chunk: Buffer, { stream }: { stream: boolean }): string {
    const arrived = Buffer.concat([this.held, chunk]);
    const bytes = stream && !this.legacy ? arrived.subarray(0, wholeLength(arrived)) : arrived;
    this.held = arrived.subarray(bytes.length);
    if (!this.legacy && !isUtf8(bytes)) this.fallBack(bytes.toString());
    // Without `stream`, Node 20 reads this code page as Latin-1.
    if (this.legacy) return this.legacy.decode(bytes, { stream: true });
    this.hasSeenUtf8 ||= !isAscii(bytes);
    const text = bytes.toString();
    this.line += text.split('\n').length - 1;
    return text;
  }

  private fallBack(asUtf8: string): void {
    const line = this.line + asUtf8.slice(0, asUtf8.indexOf('\ufffd')).split('\n').length - 1;
    if (this.hasSeenUtf8 || /[\x80-\ufffc]/.test(asUtf8)) {
      throw new SqlError('file', `${this.name} is not valid UTF-8 on line ${line}`, { hint: 'Save it as UTF-8' });
    }
    this.notify(`${this.name} is not UTF-8 on line ${line}, so it is read as Windows-1252`);
    this.legacy = new TextDecoder('windows-1252');
  }
}

function decoderFor(start: Buffer, name: string, notify: (message: string) => void): Decoder {
  if (start.subarray(0, SNIFFED_BYTES).includes('\0\0')) {
    throw new SqlError('file', `${name} is neither UTF-8 nor UTF-16`, { hint: 'Save it as UTF-8' });
  }
  const utf16 = utf16Of(start);
  return utf16 ? new TextDecoder(utf16) : new ByteDecoder(name, notify);
}

/** The text of a script as its bytes arrive, however an editor saved it. */
export async function* decodeScript(
  chunks: AsyncIterable<Buffer>,
  name: string,
  notify: (message: string) => void,
): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let unread: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    unread = Buffer.concat([unread, chunk]);
    if (!decoder && unread.length < SNIFFED_BYTES) continue;
    decoder ??= decoderFor(unread, name, notify);
    yield decoder.decode(unread, { stream: true });
    unread = Buffer.alloc(0);
  }
  yield (decoder ?? new ByteDecoder(name, notify)).decode(unread, { stream: false });
}
