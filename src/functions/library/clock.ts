import { fromNanos } from '../../types/calendar.js';
import { BIGINT, DATE, STRING, time, timestamp, zonedTimestamp } from '../../types/sql-type.js';
import type { Definition } from '../definition.js';

const NOW = { params: {}, atTime: fromNanos } as const;

export const CLOCK: readonly Definition[] = [
  { name: 'CURRENT_DATE', aliases: { spark: ['CURDATE'] }, help: "Today's date in UTC", ...NOW, returns: DATE },
  {
    name: 'CURRENT_TIME',
    aliases: { flink: ['LOCALTIME'], spark: ['LOCALTIME'] },
    help: 'The time of day in UTC',
    ...NOW,
    returns: time(0),
    spark: { returns: time(6) },
  },
  {
    name: 'CURRENT_TIMESTAMP',
    aliases: { flink: ['NOW'], spark: ['NOW'] },
    help: 'The present moment',
    ...NOW,
    returns: zonedTimestamp(3),
    spark: { returns: zonedTimestamp(6) },
  },
  {
    name: 'LOCALTIMESTAMP',
    help: 'The date and time in UTC',
    ...NOW,
    returns: timestamp(3),
    spark: { returns: timestamp(6) },
  },
  {
    name: 'CURRENT_TIMEZONE',
    only: 'spark',
    help: "The session's time zone, always UTC",
    params: {},
    returns: STRING,
    apply: () => 'UTC',
  },
  {
    name: 'UNIX_TIMESTAMP',
    help: 'Seconds since 1970: now, or at the time given',
    params: {},
    returns: BIGINT,
    atTime: (now) => now / 1_000_000_000n,
  },
];
