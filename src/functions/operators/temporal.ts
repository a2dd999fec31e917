import { NANOS_PER_DAY, toNanos } from '../../types/calendar.js';
import { divideRounding, exactNumber, powerOfTen } from '../../types/decimal.js';
import { fitInteger, type Whole } from '../../types/integer.js';
import { intervalType } from '../../types/interval.js';
import type { IntervalType, SqlType } from '../../types/sql-type.js';
import type { Value } from '../../types/value.js';
import { divisionByZero, overflow } from '../failures.js';
import type { Operation } from '../operation.js';
import type { Semantics } from '../semantics.js';
import { addUnits, momentOf, unitNamed } from '../time-units.js';

function infix(name: string, type: SqlType, compute: (a: Whole, b: Whole) => Value): Operation {
  return {
    type,
    routine: { name, notation: 'infix', canFail: true, apply: ([a, b]) => compute(a as Whole, b as Whole) },
  };
}

/** A moment moved by an interval or a number of days. A DATE moves by whole days only. */
export function moveOperation(operator: '+' | '-', moment: SqlType, by: SqlType): Operation {
  const unit = unitNamed(by.kind === 'monthInterval' ? 'MONTH' : by.kind === 'dayInterval' ? 'MICROSECOND' : 'DAY');
  const step = moment.kind === 'date' && by.kind === 'dayInterval' ? NANOS_PER_DAY / 1000n : 1n;
  return infix(operator, moment, (value, amount) => {
    const count = (BigInt(amount) / step) * step;
    return momentOf(addUnits(toNanos(value, moment), operator === '+' ? count : -count, unit), moment);
  });
}

/** The time from one moment to another of the same type. */
export function elapsedOperation(moment: SqlType, semantics: Semantics): Operation {
  const type = intervalType(moment.kind === 'time' ? 'hour' : 'day', moment.kind === 'date' ? 'day' : 'second');
  return infix(
    '-',
    type,
    (end, start) =>
      fitInteger((toNanos(end, moment) - toNanos(start, moment)) / 1000n, type) ?? overflow(type, semantics),
  );
}

/** An interval times or over a number, rounded to a month or a microsecond. */
export function scaleOperation(
  operator: '*' | '/',
  interval: IntervalType,
  factor: SqlType,
  semantics: Semantics,
): Operation {
  const type = interval.kind === 'monthInterval' ? intervalType('year', 'month') : intervalType('day', 'second');
  return infix(operator, type, (value, number) => {
    const { unscaled, scale } = exactNumber(number, factor) ?? overflow(type, semantics);
    const fraction = [unscaled * powerOfTen(Math.max(-scale, 0)), powerOfTen(Math.max(scale, 0))];
    const [times, over] = operator === '*' ? fraction : fraction.reverse();
    return (
      fitInteger(divideRounding(BigInt(value) * times, over || divisionByZero()), type) ?? overflow(type, semantics)
    );
  });
}
