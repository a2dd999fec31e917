import { grouped } from '../../errors/wording.js';

interface Work {
  readonly rows: number;
  readonly bytes: number;
  /** Zero when the size of the work is not known. */
  readonly expectedBytes: number;
  readonly seconds: number;
}

const WIDEST_BAR = 30;

function brief(count: number): string {
  if (count >= 1e9) return `${(count / 1e9).toFixed(1)}G`;
  if (count >= 1e6) return `${(count / 1e6).toFixed(1)}M`;
  return count >= 1e4 ? `${Math.round(count / 1e3)}k` : grouped(Math.round(count));
}

function clock(seconds: number): string {
  const whole = Math.ceil(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

/** Never as wide as `width`, since a line that wraps cannot be drawn over. */
export function progressLine({ rows, bytes, expectedBytes, seconds }: Work, width: number): string {
  const pace = rows > 0 ? [`${brief(rows)} rows`, `${brief(rows / seconds)} rows/s`] : [];
  if (bytes === 0 || bytes >= expectedBytes) return ['Working', ...pace, clock(seconds)].join('  ').slice(0, width - 1);
  const share = bytes / expectedBytes;
  const facts = [`${Math.floor(100 * share)}%`, ...pace, `${clock(seconds / share - seconds)} left`].join('  ');
  const length = Math.max(Math.min(width - 52, WIDEST_BAR), 5);
  return `${'█'.repeat(Math.round(share * length)).padEnd(length, '░')} ${facts}`.slice(0, width - 1);
}
