import { daysFromCivil, floorDivide, NANOS_PER_DAY, NANOS_PER_SECOND } from './calendar.js';
import { parseOffset } from './parse.js';

/** Making a formatter is slow, and there are only some hundreds of zones. */
const FORMATTERS = new Map<string, Intl.DateTimeFormat>();
/** The seconds from 1970 to the years 1000 and 9999. No zone's rules change outside them. */
const [EARLIEST, LATEST] = [-30_610_224_000, 253_370_764_800];

function formatterFor(timeZone: string): Intl.DateTimeFormat | undefined {
  const key = timeZone.toLowerCase();
  try {
    const fields = {
      year: 'numeric',
      month: 'numeric',
      day: 'numeric',
      hour: 'numeric',
      minute: 'numeric',
      second: 'numeric',
    } as const;
    if (!FORMATTERS.has(key))
      FORMATTERS.set(key, new Intl.DateTimeFormat('en-US', { timeZone, hourCycle: 'h23', ...fields }));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return FORMATTERS.get(key);
}

/** Nanoseconds ahead of UTC at an instant; `undefined` for an unknown zone. */
function offsetAt(instant: bigint, zone: string): bigint | undefined {
  const fixed = parseOffset(zone);
  const formatter = fixed === undefined ? formatterFor(zone) : undefined;
  if (!formatter) return fixed;
  const seconds = Math.max(EARLIEST, Math.min(Number(floorDivide(instant, NANOS_PER_SECOND)), LATEST));
  const [month, day, year, hour, minute, second] = formatter
    .format(seconds * 1000)
    .split(/\D+/)
    .map(Number);
  return (
    BigInt(daysFromCivil(year, month, day) * 86_400 + hour * 3600 + minute * 60 + second - seconds) * NANOS_PER_SECOND
  );
}

export function toLocalTime(instant: bigint, zone: string): bigint | undefined {
  const offset = offsetAt(instant, zone);
  return offset === undefined ? undefined : instant + offset;
}

/** A time that the clocks skipped or showed twice is read with the offset from before the change. */
export function fromLocalTime(local: bigint, zone: string): bigint | undefined {
  const [before, after] = [offsetAt(local - NANOS_PER_DAY, zone), offsetAt(local + NANOS_PER_DAY, zone)];
  if (before === undefined || after === undefined) return undefined;
  return local - ([before, after].find((offset) => offsetAt(local - offset, zone) === offset) ?? before);
}
