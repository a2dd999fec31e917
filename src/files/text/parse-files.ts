// Runs a task over the chunks of some files, on all threads. Each chunk is parsed on the guess that it starts
// at a row. Where the chunk before it shows the guess wrong, the result is dropped and the two are joined.
import { LIMITS } from '../../errors/limits.js';
import { checkpoint, type RunContext } from '../../runtime/context.js';
import type { Task } from '../../runtime/worker-pool.js';
import type { Content } from '../io/decode.js';
import { type Chunk, copyToChunk, sealed, textOf } from './chunk.js';
import type { Incidents } from './incidents.js';
import { faultError, type ReadChunk, readChunks } from './read-chunks.js';
import { limitFault, type SplitSummary } from './split.js';
import { type ChunkInput, cutterOf, type Syntax } from './syntax.js';

export interface TextFile {
  readonly content: Content;
  readonly syntax: Syntax;
  /** Where the rows begin in its text. */
  readonly start: number;
  readonly chunkBytes: number;
}

interface Parsed<Result> {
  /** An index into the files. */
  readonly file: number;
  /** Exactly the rows of `result`. */
  readonly chunk: Chunk;
  readonly result: Result;
}

/** Less than this is parsed by one thread before a second could start. */
const BYTES_FOR_WORKERS = 6 * 1024 * 1024;
const USUAL_GZIP_RATIO = 5;

export function textBytesOf(files: readonly Pick<TextFile, 'content'>[]): number {
  return files.reduce((sum, { content }) => sum + content.file.size * (content.isGzip ? USUAL_GZIP_RATIO : 1), 0);
}

export const isSmallInput = (files: readonly TextFile[]): boolean => textBytesOf(files) < BYTES_FOR_WORKERS;

/** Unless the results or their reader `pointsIntoChunks`, a chunk lasts only until the next is asked for. */
export async function* parseFiles<Job, Result extends SplitSummary>(
  files: readonly TextFile[],
  task: Task<ChunkInput<Job>, Result>,
  jobs: readonly Job[],
  incidents: Incidents,
  context: RunContext,
  pointsIntoChunks: boolean,
): AsyncGenerator<Parsed<Result>> {
  const isSmall = isSmallInput(files);
  const inputOf = (file: number, { bytes, length, offset, isLast }: Chunk): ChunkInput<Job> => ({
    chunk: { bytes, length, offset, isLast },
    syntax: files[file].syntax,
    job: jobs[file],
    isSmall,
  });
  // Fresh memory costs more than splitting the text that fills it.
  const spare: ArrayBufferLike[] = [];
  const underWay: [number, ReadChunk][] = [];
  async function* inputs(): AsyncGenerator<ChunkInput<Job>> {
    for (const [file, textFile] of files.entries()) {
      for await (const chunk of rowChunks(textFile, spare)) {
        underWay.push([file, chunk]);
        yield inputOf(file, chunk);
      }
    }
  }

  context.progress.expect(files.reduce((sum, { content }) => sum + content.file.size, 0));
  const unfinished = new UnfinishedRow();
  for await (const guessed of context.workers.map(task, inputs())) {
    const [file, read] = underWay.shift() as [number, ReadChunk];
    const { content } = files[file];
    context.progress.advance(0, read.storedBytes);
    if (read.isCodePage) incidents.add(content, read.offset, { codePage: { count: 1, offset: 0 } });
    await checkpoint(context);
    for (let chunk = unfinished.continueWith(read); chunk; ) {
      const result: Result = chunk === read ? guessed : task.run(inputOf(file, chunk));
      const isEndless = chunk.length - result.consumed > LIMITS.rowBytes.value;
      const fault = result.fault ?? (isEndless ? limitFault('rowBytes', result.consumed) : undefined);
      if (fault) throw await faultError(content, chunk.offset, fault);
      incidents.add(content, chunk.offset, result.tally);
      context.progress.advance(result.rows, 0);
      yield { file, chunk: sealed(chunk, result.consumed), result };
      if (chunk === read && !pointsIntoChunks) spare.push(read.bytes.buffer);
      chunk = unfinished.takeRest(chunk, result);
      await checkpoint(context);
    }
  }
}

async function* rowChunks(
  { content, syntax, start, chunkBytes }: TextFile,
  spare: ArrayBufferLike[],
): AsyncGenerator<ReadChunk> {
  for await (const chunk of readChunks(content, cutterOf(syntax), chunkBytes, spare)) {
    const skipped = Math.max(0, Math.min(start - chunk.offset, chunk.length));
    yield {
      ...chunk,
      bytes: chunk.bytes.subarray(skipped),
      length: chunk.length - skipped,
      offset: chunk.offset + skipped,
    };
  }
}

/** The start of a row that its chunk did not finish, and the chunks that came after it. */
class UnfinishedRow {
  private parts: Chunk[] = [];

  /** Gives what is left of a chunk if it can be parsed at once, and otherwise holds it. */
  takeRest(chunk: Chunk, { consumed, isFull }: SplitSummary): Chunk | undefined {
    if (!isFull && consumed === chunk.length) return undefined;
    const rest = copyToChunk([textOf(chunk, consumed)], chunk.offset + consumed, chunk.isLast);
    if (isFull) return rest;
    this.parts = [rest];
    return undefined;
  }

  /** The chunk to parse now. A long row is tried again only when it has doubled, which keeps the work linear. */
  continueWith(next: Chunk): Chunk | undefined {
    const { parts } = this;
    if (parts.length === 0) return next;
    parts.push(next);
    if (!next.isLast && next.offset + next.length - parts[0].offset < 2 * parts[0].length) return undefined;
    this.parts = [];
    return copyToChunk(
      parts.map((part) => textOf(part)),
      parts[0].offset,
      next.isLast,
    );
  }
}
