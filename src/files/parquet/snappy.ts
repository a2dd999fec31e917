import { takeWorkspace } from '../../columns/workspace.js';
import { expectThat } from './faults.js';

// The libraries' packer took two thirds of the time to write a file. Their unpacker grows an unshared WebAssembly
// memory, after which V8 slows every typed array of the thread.

/** Three bytes can stand for 64. */
const BEST_RATIO = 22;
const TABLE_BITS = 14;

/** The result lies in the thread's workspace. */
export function unpackSnappy(input: Uint8Array, size: number): Uint8Array {
  expectThat(size > 0 && size <= BEST_RATIO * input.length, 'a page has the wrong size');
  const workspace = takeWorkspace();
  const source = workspace.put(input);
  const target = workspace.reserve(size);
  expectThat(workspace.kernels.unpackSnappy(source, input.length, target, size), 'a page is not valid Snappy');
  return workspace.bytesAt(target, size);
}

export function packSnappy(input: Uint8Array): Uint8Array {
  const workspace = takeWorkspace();
  const source = workspace.put(input);
  const table = workspace.reserveZeros(4 << TABLE_BITS);
  const mostBytes = 32 + Math.ceil(input.length * (7 / 6));
  const target = workspace.reserve(mostBytes);
  const length = workspace.kernels.packSnappy(source, input.length, target, table, TABLE_BITS);
  return workspace.copyTo(new Uint8Array(length), target);
}
