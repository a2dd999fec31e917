import { NANOS_PER_SECOND, toNanos } from '../../types/calendar.js';
import type { Whole } from '../../types/integer.js';
import { BIGINT, DATE, type SqlType, STRING, timestamp, zonedTimestamp } from '../../types/sql-type.js';
import { excerpt } from '../../types/text.js';
import { fromLocalTime, toLocalTime } from '../../types/time-zone.js';
import type { Value } from '../../types/value.js';
import { castOperation } from '../casts/cast.js';
import type { Apply, Behaviour, CallSite, Definition } from '../definition.js';
import { fail } from '../failures.js';
import { datePrinter, dateReader, type ReadingRules } from '../patterns/date-pattern.js';
import { lastUsed } from '../patterns/last-used.js';
import { momentOf } from '../time-units.js';

const USUAL_PATTERN = 'yyyy-MM-dd HH:mm:ss';
const FLINK_READING: ReadingRules = { refused: '', lenient: true };
/** Spark has no week-based letters. */
const SPARK_READING: ReadingRules = { refused: 'Ywu', lenient: false };

const printerBy = ({ refused }: ReadingRules): ((pattern: string) => (nanos: bigint) => string) =>
  lastUsed((pattern: string) => datePrinter(pattern, refused));

function readerBy(rules: ReadingRules): (text: string, pattern: string) => bigint | undefined {
  const readerFor = lastUsed((pattern: string) => dateReader(pattern, rules));
  return (text, pattern) => readerFor(pattern)(text);
}

const misfit = (text: string, pattern: string): never =>
  fail(`${excerpt(text)} does not fit the pattern ${excerpt(pattern)}`);

/** `nanosOf` reads the first argument. */
function formatting(nanosOf: (value: never, type: SqlType) => bigint | undefined): Pick<Definition, 'flink' | 'spark'> {
  const by = (rules: ReadingRules): Partial<Behaviour> => ({
    prepare: ({ types }) => {
      const printerFor = printerBy(rules);
      return (value: never, pattern = USUAL_PATTERN) => {
        const nanos = nanosOf(value, types[0]);
        return nanos === undefined ? null : printerFor(pattern)(nanos);
      };
    },
  });
  return { flink: by(FLINK_READING), spark: by(SPARK_READING) };
}

/** With a pattern, reads by it; without, casts. `onMisfit` says what text that is no date gives. */
function reading(rules: ReadingRules, onMisfit: 'null' | 'fail'): Partial<Behaviour> {
  const prepare = ({ types: [from], semantics }: CallSite, to: SqlType): Apply => {
    const { routine } = castOperation({ from, to, mode: onMisfit === 'null' ? 'try' : 'implicit', semantics });
    const read = readerBy(rules);
    return (value: Value, pattern?: string) => {
      if (pattern === undefined || typeof value !== 'string') return routine.apply([value]);
      const nanos = read(value, pattern);
      return nanos !== undefined ? momentOf(nanos, to) : onMisfit === 'null' ? null : misfit(value, pattern);
    };
  };
  return { prepare, givesNull: onMisfit === 'null' };
}

const TEXT_AND_PATTERN = { text: 'text', 'pattern?': 'text' } as const;

interface Reader extends Pick<Definition, 'name' | 'help'> {
  /** The result's type in each engine that has the function. */
  readonly inFlink?: SqlType;
  readonly inSpark: SqlType;
}

const OR_NOT = 'If none, Flink gives NULL and Spark fails';
const INSTANT = zonedTimestamp(6);

const READERS: readonly Reader[] = [
  { name: 'TO_DATE', help: `The date that the text spells. ${OR_NOT}`, inFlink: DATE, inSpark: DATE },
  {
    name: 'TO_TIMESTAMP',
    help: `The timestamp that the text spells. ${OR_NOT}`,
    inFlink: timestamp(3),
    inSpark: INSTANT,
  },
  { name: 'TO_TIMESTAMP_LTZ', help: 'The moment that the text spells', inFlink: zonedTimestamp(3), inSpark: INSTANT },
  { name: 'TO_TIMESTAMP_NTZ', help: 'The timestamp with no zone that the text spells', inSpark: timestamp(6) },
  { name: 'TRY_TO_DATE', help: 'The date that the text spells, or NULL', inSpark: DATE },
  { name: 'TRY_TO_TIMESTAMP', help: 'The timestamp that the text spells, or NULL', inSpark: INSTANT },
];

/** The form that reads text, and those in which Spark only casts. */
function formsOf({ name, help, inFlink, inSpark }: Reader): Definition[] {
  const fromText: Definition = {
    name,
    only: inFlink ? undefined : 'spark',
    help,
    params: TEXT_AND_PATTERN,
    canFail: true,
    flink: { returns: inFlink, ...reading(FLINK_READING, 'null') },
    spark: { returns: inSpark, ...reading(SPARK_READING, name.startsWith('TRY_') ? 'null' : 'fail') },
  };
  const fromMoment: Definition = { ...fromText, only: 'spark', params: { value: 'moment', 'pattern?': 'text' } };
  const fromSeconds: Definition = { ...fromMoment, params: { seconds: 'number' } };
  return inSpark.kind === 'date' ? [fromText, fromMoment] : [fromText, fromMoment, fromSeconds];
}

const readForFlink = readerBy(FLINK_READING);
const printerForFlink = printerBy(FLINK_READING);
const readUsual = (text: string): bigint | undefined => readForFlink(text.replace(/\.\d+$/, ''), USUAL_PATTERN);

const secondsBy = (rules: ReadingRules, otherwise: (text: string, pattern: string) => bigint): Partial<Behaviour> => ({
  prepare: () => {
    const read = readerBy(rules);
    return (text: string, pattern = USUAL_PATTERN) => {
      const nanos = read(text, pattern);
      return nanos === undefined ? otherwise(text, pattern) : nanos / NANOS_PER_SECOND;
    };
  },
});

const UNIX_TIMESTAMP = {
  name: 'UNIX_TIMESTAMP',
  aliases: { spark: ['TO_UNIX_TIMESTAMP'] },
  help: 'Seconds since 1970 at the time given; with no argument, now',
  returns: BIGINT,
} as const;

const DATE_FORMAT = {
  name: 'DATE_FORMAT',
  help: "The timestamp written by a Java pattern, such as 'yyyy-MM-dd HH:mm'",
  returns: STRING,
  canFail: true,
};

export const DATE_TEXT: readonly Definition[] = [
  { ...DATE_FORMAT, params: { timestamp: 'timestamp', pattern: 'text' }, ...formatting(toNanos) },
  {
    ...DATE_FORMAT,
    only: 'flink',
    params: { text: 'text', pattern: 'text' },
    givesNull: true,
    ...formatting(readUsual),
  },
  {
    name: 'FROM_UNIXTIME',
    help: 'Seconds since 1970 written by a pattern',
    params: { seconds: 'bigint', 'pattern?': 'text' },
    returns: STRING,
    canFail: true,
    ...formatting((seconds: bigint) => momentOf(seconds * NANOS_PER_SECOND, timestamp(9)) as bigint),
  },
  ...READERS.flatMap(formsOf),
  {
    ...UNIX_TIMESTAMP,
    params: TEXT_AND_PATTERN,
    canFail: true,
    flink: secondsBy(FLINK_READING, () => -(2n ** 63n)),
    spark: secondsBy(SPARK_READING, misfit),
  },
  {
    ...UNIX_TIMESTAMP,
    only: 'spark',
    params: { value: 'moment', 'pattern?': 'text' },
    prepare:
      ({ types }) =>
      (value: Whole) =>
        toNanos(value, types[0]) / NANOS_PER_SECOND,
  },
  {
    name: 'CONVERT_TZ',
    only: 'flink',
    help: "A time such as '2024-07-01 12:00:00' in one zone, as it reads in another",
    params: { text: 'text', from: 'text', to: 'text' },
    returns: STRING,
    givesNull: true,
    apply: (text: string, from: string, to: string) => {
      const local = readUsual(text);
      if (local === undefined) return null;
      // Java takes a zone that it does not know for UTC.
      const instant = fromLocalTime(local, from) ?? local;
      return printerForFlink(USUAL_PATTERN)(toLocalTime(instant, to) ?? instant);
    },
  },
];
