import { copyKey, HEADER, hashOf, sizeOf } from './key';

/** Counts the keys whose hash falls on a bit of `sketch` that an earlier one set. */
export function countRepeats(headers: usize, rows: usize, sketch: usize, sketchBits: u32): u32 {
  let repeats: u32 = 0;
  for (let row: usize = 0; row < rows; row++) {
    const bit = hashOf(headers + HEADER * row) & (sketchBits - 1);
    const at = sketch + 4 * (bit >> 5);
    repeats += (load<u32>(at) >> bit) & 1;
    store<u32>(at, load<u32>(at) | (1 << bit));
  }
  return repeats;
}

/** A part's line in a run's directory. */
@unmanaged
class Place {
  entry: u32;
  offset: usize;
}

/**
 * Copies keys to `sorted` in the order of their parts, and fills in the zeroed `directory` and `copies`, and
 * `entryOf`. If there are `ids`, they number the distinct keys, and only the first of each is copied.
 */
export function sortIntoParts(
  key: usize,
  headers: usize,
  rows: usize,
  ids: usize,
  partBits: u32,
  directory: usize,
  sorted: usize,
  entryOf: usize,
  copies: usize,
): void {
  const shift = 32 - partBits;
  // Each part is counted two lines down, and filled by moving the line between, which ends up as the next one's start.
  let distinct: u32 = 0;
  for (let row: usize = 0, header = headers; row < rows; row++, header += HEADER) {
    if (ids && load<u32>(ids + 4 * row) !== distinct) continue;
    distinct++;
    const place = placeAt(directory, (hashOf(header) >> shift) + 2);
    place.entry++;
    place.offset += sizeOf(header);
  }
  for (let part: u32 = 2; part <= u32(1 << partBits); part++) {
    placeAt(directory, part).entry += placeAt(directory, part - 1).entry;
    placeAt(directory, part).offset += placeAt(directory, part - 1).offset;
  }

  distinct = 0;
  for (let row: usize = 0, header = headers; row < rows; row++, header += HEADER) {
    const size = sizeOf(header);
    const id = ids ? load<u32>(ids + 4 * row) : distinct;
    let entry: u32;
    if (id === distinct) {
      const place = placeAt(directory, (hashOf(header) >> shift) + 1);
      copyKey(sorted + place.offset, key, size);
      place.offset += size;
      entry = place.entry++;
      // The ids up to this row have been read, so their room can hold each id's entry.
      if (ids) store<u32>(ids + 4 * id, entry);
      distinct++;
    } else {
      entry = load<u32>(ids + 4 * id);
    }
    store<u32>(entryOf + 4 * row, entry);
    store<u16>(copies + 2 * entry, load<u16>(copies + 2 * entry) + 1);
    key += size;
  }
}

function placeAt(directory: usize, part: u32): Place {
  return changetype<Place>(directory + part * offsetof<Place>());
}
