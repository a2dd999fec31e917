import type { Param } from '../functions/definition.js';
import { intervalType } from '../types/interval.js';
import {
  BIGINT,
  BOOLEAN,
  BYTES,
  DATE,
  DOUBLE,
  INT,
  isBinary,
  isExact,
  isInteger,
  isInterval,
  isMoment,
  isNumeric,
  isText,
  type SqlType,
  STRING,
  zonedTimestamp,
} from '../types/sql-type.js';

interface ParamRule {
  /** The arguments that every dialect takes. */
  accepts(type: SqlType): boolean;
  /** What a bare NULL becomes, and whatever else a dialect takes. */
  readonly usual: SqlType;
  /** Whether the accepted arguments become `usual` too. */
  readonly casts?: true;
}

const PARAM_RULES: Readonly<Record<Exclude<Param, 'any' | 'common'>, ParamRule>> = {
  boolean: { accepts: ({ kind }) => kind === 'boolean', usual: BOOLEAN },
  unit: { accepts: isText, usual: STRING },
  text: { accepts: isText, usual: STRING },
  bytes: { accepts: (type) => isBinary(type) || isText(type), usual: BYTES, casts: true },
  int: { accepts: isInteger, usual: INT, casts: true },
  bigint: { accepts: isInteger, usual: BIGINT, casts: true },
  double: { accepts: isNumeric, usual: DOUBLE, casts: true },
  integer: { accepts: isInteger, usual: BIGINT },
  exact: { accepts: isExact, usual: BIGINT },
  number: { accepts: isNumeric, usual: DOUBLE },
  date: { accepts: ({ kind }) => kind === 'date', usual: DATE },
  timestamp: { accepts: ({ kind }) => kind === 'timestamp', usual: zonedTimestamp(6) },
  moment: { accepts: isMoment, usual: zonedTimestamp(6) },
  interval: { accepts: isInterval, usual: intervalType('day', 'second') },
};

/** `converts` says whether the dialect turns an argument of another type into the one wanted. */
export function argumentType(type: SqlType, param: Param, converts: (wanted: SqlType) => boolean): SqlType | undefined {
  if (param === 'any' || param === 'common') return type;
  const { accepts, usual, casts } = PARAM_RULES[param];
  if (accepts(type)) return casts ? usual : type;
  // A parameter that keeps its argument's own type does not narrow a number of another.
  const narrows = !casts && isNumeric(type) && isNumeric(usual);
  return type.kind === 'null' || (!narrows && converts(usual)) ? usual : undefined;
}
