import zlib from 'node:zlib';
import type { CompressionCodec } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { takeWorkspace } from '../../columns/workspace.js';
import { expectThat, unsupported } from './faults.js';

/** Three bytes can stand for 64. */
const MOST_SNAPPY_RATIO = 22;

/** The result may lie in the thread's workspace, and so be good only until the next call. */
export function decompress(input: Uint8Array, size: number, codec: CompressionCodec): Uint8Array {
  // A page of only NULLs has no values, and writers differ on whether they compress that nothing.
  const output = size === 0 ? input.subarray(0, 0) : decompressorOf(codec)(input, size);
  expectThat(output.length === size, 'a page has the wrong size');
  return output;
}

function decompressorOf(codec: CompressionCodec): (input: Uint8Array, size: number) => Uint8Array {
  if (codec === 'UNCOMPRESSED') return (input) => input;
  if (codec === 'SNAPPY') return unpackSnappy;
  if (codec === 'GZIP') return (input, size) => zlib.gunzipSync(input, { maxOutputLength: size });
  if (codec === 'BROTLI') return (input, size) => zlib.brotliDecompressSync(input, { maxOutputLength: size });
  const decompressor = compressors[codec];
  if (!decompressor) throw unsupported(`${codec ?? 'This kind of'} compression`);
  return decompressor;
}

/** The library's own WebAssembly grows unshared memory, after which V8 slows every typed array of the thread. */
function unpackSnappy(input: Uint8Array, size: number): Uint8Array {
  expectThat(size > 0 && size <= MOST_SNAPPY_RATIO * input.length, 'a page has the wrong size');
  const workspace = takeWorkspace();
  const source = workspace.put(input);
  const target = workspace.reserve(size);
  expectThat(workspace.kernels.unpackSnappy(source, input.length, target, size), 'a page is not valid Snappy');
  return workspace.bytesAt(target, size);
}

/** Nothing before Node 20.15, which has no CRC-32. */
export function pageChecksum(page: Uint8Array): number | undefined {
  return zlib.crc32 ? zlib.crc32(page) | 0 : undefined;
}
