import { daysFromCivil, daysInMonth } from '../../types/calendar.js';
import { COLON, MINUS, PLUS, POINT, SPACE, ZERO } from './ascii.js';
import type { DateField, DateStep } from './date-pattern.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MONTH_NUMBERS = new Map(
  MONTHS.flatMap((name, i) => [name, name.slice(0, 3)].map((key) => [key, i + 1] as const)),
);
const LONGEST_MONTH = 9;
const LOWER_CASE = 0x20;
const [LETTER_A, LETTER_M, LETTER_P, LETTER_T, LETTER_Z] = Buffer.from('amptz');
const NANOS_PER_DIGIT = Int32Array.from({ length: 10 }, (_, digits) => 10 ** (9 - digits));

/** Reads a date, a time of day, or both, from bytes. After a parse, its fields hold what it found. */
export class TimeParser {
  days = 0;
  /** Of the day, before the zone's offset is taken off. */
  seconds = 0;
  nanos = 0;
  fractionDigits = 0;
  hasClock = false;
  hasSeconds = false;
  hasZone = false;
  offsetSeconds = 0;

  private at = 0;
  private end = 0;
  private readonly fields: Record<DateField, number> = {
    year: 0,
    shortYear: 0,
    month: 0,
    day: 0,
    hour: 0,
    minute: 0,
    second: 0,
  };

  constructor(private readonly bytes: Uint8Array) {}

  /** A date in the given pattern. A time of day may follow, unless the pattern has its own. No steps: only a time. */
  parse(start: number, end: number, steps: readonly DateStep[]): boolean {
    this.begin(start, end);
    if (steps.length === 0) return this.clock() && !this.hasZone;
    for (const step of steps) if (!this.take(step)) return false;
    const { year, month, day } = this.fields;
    if (month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month))) return false;
    this.days = daysFromCivil(year, month, day);
    if (this.at === end) return !this.hasClock || this.finishClock();
    return !this.hasClock && (this.skip(SPACE) || this.skipLetter(LETTER_T)) && this.clock();
  }

  private begin(start: number, end: number): void {
    this.at = start;
    this.end = end;
    this.seconds = this.nanos = this.fractionDigits = this.offsetSeconds = 0;
    this.hasClock = this.hasZone = false;
    this.fields.minute = this.fields.second = 0;
  }

  private take(step: DateStep): boolean {
    switch (step.kind) {
      case 'digits': {
        const value = this.digits(step.fewest, step.most);
        if (step.field === 'shortYear') this.fields.year = 2000 + value;
        else this.fields[step.field] = value;
        if (step.field === 'hour') this.hasClock = true;
        return value >= 0;
      }
      case 'literal':
        return this.skip(step.byte);
      case 'monthName':
        return this.monthName();
      case 'fraction':
        return this.fraction();
      case 'halfDay':
        return this.halfDay();
      case 'zone':
        return this.zone();
    }
  }

  private clock(): boolean {
    const { fields } = this;
    this.hasClock = true;
    fields.hour = this.digits(1, 2);
    fields.minute = this.skip(COLON) ? this.digits(2, 2) : -1;
    this.hasSeconds = this.skip(COLON);
    fields.second = this.hasSeconds ? this.digits(2, 2) : 0;
    if (this.hasSeconds && this.skip(POINT) && !this.fraction()) return false;
    if (this.at < this.end) {
      this.skip(SPACE);
      const isHalfDay = this.end - this.at === 2;
      if (!(isHalfDay ? this.halfDay() : this.zone())) return false;
    }
    return this.at === this.end && this.finishClock();
  }

  private finishClock(): boolean {
    const { hour, minute, second } = this.fields;
    this.seconds = hour * 3600 + minute * 60 + second;
    return (hour | minute | second) >= 0 && hour < 24 && minute < 60 && second < 60;
  }

  private fraction(): boolean {
    const start = this.at;
    const value = this.digits(1, 9);
    this.fractionDigits = this.at - start;
    this.nanos = value * NANOS_PER_DIGIT[this.fractionDigits];
    return value >= 0;
  }

  private halfDay(): boolean {
    const { hour } = this.fields;
    const isAfternoon = this.skipLetter(LETTER_P);
    this.fields.hour = (hour % 12) + (isAfternoon ? 12 : 0);
    return hour >= 1 && hour <= 12 && (isAfternoon || this.skipLetter(LETTER_A)) && this.skipLetter(LETTER_M);
  }

  private zone(): boolean {
    this.hasZone = true;
    if (this.skipLetter(LETTER_Z)) return true;
    const sign = this.skip(PLUS) ? 1 : this.skip(MINUS) ? -1 : 0;
    const hours = this.digits(2, 2);
    const minutes = this.skip(COLON) || this.at < this.end ? this.digits(2, 2) : 0;
    this.offsetSeconds = (sign * (hours * 3600 + minutes * 60)) | 0;
    return sign !== 0 && hours >= 0 && hours <= 18 && minutes >= 0 && minutes < 60;
  }

  private monthName(): boolean {
    let name = '';
    for (; this.at < this.end && name.length < LONGEST_MONTH; this.at++) {
      const letter = this.bytes[this.at] | LOWER_CASE;
      if (letter < LETTER_A || letter > LETTER_Z) break;
      name += String.fromCharCode(letter);
    }
    this.fields.month = MONTH_NUMBERS.get(name) ?? 0;
    return this.fields.month > 0;
  }

  /** −1 if there are too few. */
  private digits(fewest: number, most: number): number {
    const { bytes, at: start } = this;
    const limit = Math.min(this.end, start + most);
    let value = 0;
    let at = start;
    for (; at < limit && (bytes[at] - ZERO) >>> 0 <= 9; at++) value = value * 10 + bytes[at] - ZERO;
    this.at = at;
    return at - start < fewest ? -1 : value;
  }

  private skip(byte: number): boolean {
    if (this.at >= this.end || this.bytes[this.at] !== byte) return false;
    this.at++;
    return true;
  }

  private skipLetter(lowerCase: number): boolean {
    return this.skip(lowerCase - LOWER_CASE) || this.skip(lowerCase);
  }
}
