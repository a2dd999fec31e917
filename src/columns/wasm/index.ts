// The hashing kernels, in AssemblyScript. They are stateless loops over addresses that `../workspace.ts` hands out.
export { packKeys } from './pack';
export { countRepeats, sortIntoParts } from './parts';
export { numberKeys } from './table';
export { compactText, measureText } from './text';
