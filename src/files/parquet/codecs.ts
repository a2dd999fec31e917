import zlib from 'node:zlib';
import type { CompressionCodec } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { expectThat, unsupported } from './faults.js';
import { unpackSnappy } from './snappy.js';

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

/** Nothing before Node 20.15, which has no CRC-32. */
export function pageChecksum(page: Uint8Array): number | undefined {
  return zlib.crc32 ? zlib.crc32(page) | 0 : undefined;
}
