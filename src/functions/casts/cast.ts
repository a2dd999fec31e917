import { formatValue } from '../../types/format.js';
import type { Whole } from '../../types/integer.js';
import { INT, isBinary, isExact, isInterval, isNumeric, isText, lengthOf } from '../../types/sql-type.js';
import { excerpt } from '../../types/text.js';
import type { PresentValue, Value } from '../../types/value.js';
import { fail } from '../failures.js';
import { textToExactKernel } from '../kernels/casts.js';
import type { Operation } from '../operation.js';
import { type CastRequest, type Conversion, UNCHANGED } from './conversion.js';
import { momentToMoment, numberToTimestamp, temporalToNumber, toInterval } from './temporal.js';
import { numberToNumber } from './to-number.js';
import { toBinary, toText } from './to-sized.js';

/** The dialect has already allowed this pair of types. */
export function castOperation(request: CastRequest): Operation {
  const { convert, misfit, givesNull, kernel } = conversionFor(request);
  const canFail = misfit === 'fail' && request.mode !== 'try';
  return {
    type: request.to,
    givesNull: givesNull || (misfit !== undefined && !canFail),
    routine: {
      name: request.mode === 'try' ? 'TRY_CAST' : 'CAST',
      notation: 'cast',
      canFail,
      apply: ([value]): Value => {
        const converted = convert(value as never);
        return converted === undefined && canFail ? refuse(value as PresentValue, request) : (converted ?? null);
      },
      kernel: kernel && (([vector]) => kernel(vector)),
    },
  };
}

function conversionFor(request: CastRequest): Conversion {
  const { from, to, semantics } = request;
  if (isText(to)) return toText(request);
  if (isBinary(to)) return toBinary(request);
  if (isText(from)) {
    const kernel = isExact(to) ? textToExactKernel(to) : undefined;
    return { convert: semantics.textParser(to), misfit: 'fail', kernel };
  }
  if (isInterval(to)) return toInterval(request, to);
  if (to.kind === 'boolean')
    return from.kind === 'boolean' ? UNCHANGED : { convert: (value: Whole) => Number(value) !== 0 };
  if (from.kind === 'boolean') {
    const { convert, misfit } = numberToNumber({ ...request, from: INT });
    return { convert: (value: boolean) => convert(Number(value) as never), misfit };
  }
  if (isNumeric(to)) return isNumeric(from) ? numberToNumber(request) : temporalToNumber(request);
  return isNumeric(from) ? numberToTimestamp(request) : momentToMoment(request);
}

function refuse(value: PresentValue, { from, to, mode, semantics }: CastRequest): never {
  const text = formatValue(value, from, semantics.style);
  if (isText(to)) fail(`${excerpt(text)} is longer than the column's ${lengthOf(to)} characters`);
  const target = semantics.typeName(to);
  const hint = mode === 'explicit' ? 'TRY_CAST gives NULL instead' : undefined;
  return fail(
    isText(from) ? `Cannot cast ${excerpt(text)} to ${target}` : `${text} is out of range for ${target}`,
    hint,
  );
}
