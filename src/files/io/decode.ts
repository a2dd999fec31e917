// Turns a stored file into UTF-8: unpacks gzip, drops a byte-order mark, and converts a known encoding.
import { SqlError } from '../../errors/sql-error.js';
import { hasBytesAt, UTF8_MARK, utf8 } from '../cells/ascii.js';
import { errorCode, fileError, refusal } from './errors.js';
import { type ByteReader, FileReader, fill, type StoredFile } from './stored-file.js';

export interface Content {
  readonly file: StoredFile;
  readonly isGzip: boolean;
  /** The first bytes, unpacked but not decoded. */
  readonly head: Uint8Array;
  /** Absent when nothing says: then it is UTF-8, or Windows-1252 if it proves not to be. */
  readonly encoding?: string;
}

const HEAD_BYTES = 4096;
const BLOCK_BYTES = 256 * 1024;
const GZIP = Uint8Array.of(0x1f, 0x8b);

export async function inspect(file: StoredFile, encoding?: string): Promise<Content> {
  let head = await readHead(new FileReader(file));
  const isGzip = hasBytesAt(head, 0, GZIP);
  if (isGzip) head = await readHead(unpacked(file));
  const mark = hasBytesAt(head, 0, UTF8_MARK) ? 'utf-8' : markedUtf16(head);
  return { file, isGzip, head, encoding: mark ?? encoding ?? unmarkedUtf16(head) };
}

async function readHead(reader: ByteReader): Promise<Uint8Array> {
  const head = new Uint8Array(HEAD_BYTES);
  try {
    return head.subarray(0, await fill(reader, head));
  } finally {
    await reader.close();
  }
}

function markedUtf16([first, second]: Uint8Array): string | undefined {
  return first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** Mostly-ASCII text has a zero in every other byte. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  if (Math.max(...zeros) < Math.max(2, head.length / 3) || Math.min(...zeros) > head.length / 32) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

const ENCODING_ALIASES = new Map([
  ['latin-1', 'latin1'],
  ['utf16', 'utf-16'],
  ['utf-8-sig', 'utf-8'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
]);

/** The standard name of an encoding. */
export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(ENCODING_ALIASES.get(label.toLowerCase()) ?? label).encoding;
  } catch {
    const hint = "Known ones include 'utf-8', 'utf-16', 'windows-1252', 'windows-1251', 'shift_jis' and 'gbk'.";
    throw new SqlError('invalid', `Unknown encoding '${label}'`, { hint });
  }
}

export async function openText({ file, isGzip, head, encoding = 'utf-8' }: Content): Promise<ByteReader> {
  const skipped = hasBytesAt(head, 0, UTF8_MARK) ? UTF8_MARK.length : 0;
  const bytes = isGzip ? unpacked(file) : new FileReader(file, skipped);
  if (isGzip) await fill(bytes, new Uint8Array(skipped));
  return encoding === 'utf-8' ? bytes : new BlockReader(bytes, transcode(bytes, encoding, file.name));
}

function unpacked(file: StoredFile): ByteReader {
  const stored = new FileReader(file);
  return new BlockReader(stored, gunzip(stored, file.name));
}

export async function* blocksOf(reader: ByteReader): AsyncGenerator<Uint8Array> {
  for (;;) {
    const block = new Uint8Array(BLOCK_BYTES);
    const count = await reader.read(block);
    if (count === 0) return;
    yield block.subarray(0, count);
  }
}

async function* gunzip(stored: ByteReader, name: string): AsyncGenerator<Uint8Array> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream/promises')]);
  const unpacker = createGunzip({ chunkSize: BLOCK_BYTES });
  // A failure reaches the loop below as well. The wait keeps the file open until the last read is over.
  const feeding = pipeline(blocksOf(stored), unpacker).catch(() => {});
  try {
    yield* unpacker;
  } catch (error) {
    throw fileError(error, 'read', name);
  } finally {
    await feeding;
  }
}

async function* transcode(bytes: ByteReader, encoding: string, name: string): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    for await (const block of blocksOf(bytes)) yield utf8(decoder.decode(block, { stream: true }));
    yield utf8(decoder.decode());
  } catch (error) {
    if (errorCode(error) !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw error;
    throw refusal(name, `it is cut off, or is not valid ${encoding}`, 'The option encoding names another.');
  }
}

/** Serves the blocks that a conversion makes of `source`. */
class BlockReader implements ByteReader {
  private block: Uint8Array = new Uint8Array(0);

  constructor(
    private readonly source: ByteReader,
    private readonly blocks: AsyncGenerator<Uint8Array>,
  ) {}

  get position(): number {
    return this.source.position;
  }

  async read(into: Uint8Array): Promise<number> {
    while (this.block.length === 0) {
      const next = await this.blocks.next();
      if (next.done) return 0;
      this.block = next.value;
    }
    const count = Math.min(into.length, this.block.length);
    into.set(this.block.subarray(0, count));
    this.block = this.block.subarray(count);
    return count;
  }

  async close(): Promise<void> {
    await this.blocks.return(undefined);
    await this.source.close();
  }
}
