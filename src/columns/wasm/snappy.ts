import { STEP } from './key';
import { copyLoosely } from './text';

const LITERAL: usize = 0;
const NEAR_COPY: usize = 1;
const COPY: usize = 2;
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

const LEAST_MATCH: usize = 4;
const LONGEST_COPY: usize = 64;
const FARTHEST_COPY: usize = 0xffff;

/** Packs `size` bytes as one block, and gives its length. `table` is 2 ** `tableBits` zeroed words. */
export function packSnappy(source: usize, size: usize, target: usize, table: usize, tableBits: u32): usize {
  let to = target;
  let rest = size;
  for (; rest >= 128; rest >>= 7) store<u8>(to++, rest | 128);
  store<u8>(to++, rest);

  let packed: usize = 0;
  let misses: usize = 0;
  for (let at: usize = 1; at + LEAST_MATCH <= size; ) {
    const word = load<u32>(source + at);
    const slot = table + 4 * usize((word * 0x9e3779b1) >> (32 - tableBits));
    const earlier = usize(load<u32>(slot));
    store<u32>(slot, at);
    if (at - earlier > FARTHEST_COPY || load<u32>(source + earlier) !== word) {
      // Ever longer strides get quickly through data that does not compress.
      at += 1 + (misses++ >> 5);
      continue;
    }
    let count = LEAST_MATCH;
    while (at + count < size && load<u8>(source + at + count) === load<u8>(source + earlier + count)) count++;
    to = writeCopies(writeLiteral(to, source + packed, at - packed), at - earlier, count);
    at += count;
    packed = at;
    misses = 0;
  }
  return writeLiteral(to, source + packed, size - packed) - target;
}

function writeLiteral(to: usize, from: usize, count: usize): usize {
  if (count === 0) return to;
  const width: usize = count <= LONGEST_TAG_LENGTH ? 0 : (39 - clz(count - 1)) >> 3;
  store<u8>(to, ((width === 0 ? count : LONGEST_TAG_LENGTH + width) - 1) << 2);
  store<u32>(to + 1, count - 1);
  copyLoosely(to + 1 + width, from, count);
  return to + 1 + width + count;
}

function writeCopies(start: usize, distance: usize, total: usize): usize {
  if (total < 12 && distance < 2048) {
    store<u16>(start, NEAR_COPY | ((total - 4) << 2) | ((distance >> 8) << 5) | ((distance & 0xff) << 8));
    return start + 2;
  }
  let to = start;
  for (let done: usize = 0; done < total; done += LONGEST_COPY, to += 3) {
    store<u32>(to, COPY | ((min(total - done, LONGEST_COPY) - 1) << 2) | (distance << 8));
  }
  return to;
}
