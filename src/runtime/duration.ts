const MILLIS_PER_UNIT: readonly (readonly [RegExp, number])[] = [
  [/^(ns|nanos?|nanoseconds?)$/, 1e-6],
  [/^(µs|micros?|microseconds?)$/, 1e-3],
  [/^(|ms|millis?|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|min|minutes?)$/, 60_000],
  [/^(h|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
];

/** Reads a duration in Flink's notation, such as `10 s` or `1min`, as milliseconds. */
export function parseDuration(text: string): number | undefined {
  const parts = /^(\d+)\s*(\D*)$/.exec(text.trim().toLowerCase());
  const unit = parts && MILLIS_PER_UNIT.find(([spelling]) => spelling.test(parts[2]));
  return unit ? Math.ceil(Number(parts[1]) * unit[1]) : undefined;
}
