// The kernels, in AssemblyScript. They are stateless loops over addresses that `../workspace.ts` hands out.

export { takeRanges } from './cells';
export { packKeys } from './pack';
export { scanIsoDates } from './parse-dates';
export { packExact, packFloats, scanNumbers } from './parse-numbers';
export { countRepeats, sortIntoParts } from './parts';
export { packSnappy, unpackSnappy } from './snappy';
export { splitRows } from './split-rows';
export { numberKeys } from './table';
export { compactText, measureText } from './text';
export { writeRows } from './write-rows';

/** JavaScript fills shared memory a byte at a time. */
export function clear(address: usize, size: usize): void {
  memory.fill(address, 0, size);
}
