import { STEP } from './key';
import { copyLoosely } from './text';

const LITERAL = 0;
const NEAR_COPY = 1;
const COPY = 2;
/** A literal's tag holds its length less one up to here. Beyond, it says how many bytes do. */
const LONGEST_TAG_LENGTH: usize = 60;

/** Unpacks one Snappy block of `length` bytes. False unless the block is sound and gives exactly `size` bytes. */
export function unpackSnappy(source: usize, length: usize, target: usize, size: usize): bool {
  const sourceEnd = source + length;
  const targetEnd = target + size;
  let from = source;
  let to = target;
  // The block starts with its unpacked size, which the caller knows already.
  while (from < sourceEnd && load<i8>(from++) < 0);

  while (from < sourceEnd) {
    const tag = usize(load<u8>(from++));
    const following = load<u32>(from);
    const kind = tag & 3;
    let count = (tag >> 2) + 1;
    if (kind === LITERAL) {
      if (count > LONGEST_TAG_LENGTH) {
        const width = count - LONGEST_TAG_LENGTH;
        count = (following & (u32.MAX_VALUE >> (32 - 8 * u32(width)))) + 1;
        from += width;
      }
      if (from > sourceEnd || count > sourceEnd - from || count > targetEnd - to) return false;
      copyLoosely(to, from, count);
      from += count;
    } else {
      if (kind === NEAR_COPY) count = ((tag >> 2) & 7) + 4;
      const distance = distanceOf(tag, following);
      from += 1 << (kind - 1);
      if (distance === 0 || distance > to - target || count > targetEnd - to) return false;
      repeat(to, distance, count);
    }
    to += count;
  }
  return from === sourceEnd && to === targetEnd;
}

function distanceOf(tag: usize, following: usize): usize {
  if ((tag & 3) === NEAR_COPY) return ((tag >> 5) << 8) | (following & 0xff);
  return (tag & 3) === COPY ? following & 0xffff : following;
}

/** A copy may overlap its own output, which is how Snappy repeats a pattern. */
function repeat(to: usize, distance: usize, count: usize): void {
  if (distance >= min(STEP, count)) copyLoosely(to, to - distance, count);
  else for (let i: usize = 0; i < count; i++) store<u8>(to + i, load<u8>(to + i - distance));
}
