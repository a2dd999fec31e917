import { DIALECTS } from '../../dialect/dialects.js';
import { SqlError } from '../../errors/sql-error.js';
import { counted } from '../../errors/wording.js';
import type { Param } from '../../functions/definition.js';
import { type Overload, signatureOf } from '../../functions/registry.js';
import type { DialectName } from '../../types/dialect-name.js';
import { isBinary, isMoment, isNumeric, isText, NULL_TYPE, type SqlType } from '../../types/sql-type.js';
import type { Expr } from '../nodes.js';
import { type Rules, strictError } from './rules.js';

interface Match {
  readonly overload: Overload;
  readonly params: readonly Param[];
  /** What each argument is cast to. */
  readonly types: readonly SqlType[];
}

/** One for each of `count` arguments, if the overload takes that many. */
export function paramsFor({ params }: Overload, count: number): Param[] | undefined {
  const names = Object.keys(params);
  const required = names.filter((name) => !name.endsWith('?') && !name.startsWith('...')).length;
  if (count < required || (count > names.length && !names.at(-1)?.startsWith('...'))) return undefined;
  return Array.from({ length: count }, (_, i) => params[names[Math.min(i, names.length - 1)]]);
}

const FAMILIES = [isNumeric, isText, isBinary, isMoment];

/** Nothing for a type that stays, little for a cast within a family, and more for any other. */
function costOf(from: SqlType, to: SqlType): number {
  if (from.kind === to.kind || from.kind === 'null') return 0;
  return FAMILIES.some((isMember) => isMember(from) && isMember(to)) ? 1 : 10;
}

type Conversion = (type: SqlType, param: Param) => SqlType | undefined;

function cheapest(overloads: readonly Overload[], given: readonly SqlType[], convert: Conversion): Match | undefined {
  let best: (Match & { cost: number }) | undefined;
  for (const overload of overloads) {
    const params = paramsFor(overload, given.length);
    const types = params?.map((param, i) => convert(given[i], param));
    if (!params || !types?.every((type) => type !== undefined)) continue;
    const cost = types.reduce((sum, type, i) => sum + costOf(given[i], type), 0);
    if (!best || cost < best.cost) best = { overload, params, types, cost };
  }
  return best;
}

function byAnyDialect(type: SqlType, param: Param): SqlType | undefined {
  const answers = Object.values(DIALECTS).map(({ types }) => types.argument(type, param));
  return answers.find((answer) => answer !== undefined);
}

/** Prefers the engine's own forms and casts; unless strict, then takes the other engine's. Errors carry no span. */
export function resolveOverload(
  name: string,
  overloads: readonly Overload[],
  args: readonly Expr[],
  rules: Rules,
): Match {
  const given = args.map(({ type }) => type);
  const native = overloads.filter((overload) => overload.native);
  const own = cheapest(native, given, rules.dialect.types.argument);
  const match = own ?? (rules.strict ? undefined : cheapest(overloads, given, byAnyDialect));
  if (match) return match;
  if (native.length > 0 || !rules.strict) throw misuseError(name, native.length > 0 ? native : overloads, given, rules);
  const spelling = spellingFor(overloads[0], rules.dialect.name);
  throw strictError(name, spelling && `Write ${spelling}`, rules);
}

/** How an engine writes a function that it lacks under the name that was typed. */
function spellingFor({ instead, aliases, only, name }: Overload, engine: DialectName): string | undefined {
  return instead ?? ((only ?? engine) === engine ? name : aliases?.[engine]?.[0]);
}

function misuseError(name: string, overloads: readonly Overload[], given: readonly SqlType[], rules: Rules): SqlError {
  const fitting = overloads.find((overload) => paramsFor(overload, given.length));
  if (!fitting) {
    const hint = `Write ${[...new Set(overloads.map((overload) => signatureOf(name, overload)))].join(' or ')}`;
    return new SqlError('type', `${name} cannot take ${counted(given.length, 'argument')}`, { hint });
  }
  const { types, typeName } = rules.dialect;
  const params = paramsFor(fitting, given.length) as Param[];
  const wrong = params.findIndex((param, i) => !types.argument(given[i], param));
  const subject = `${fitting.notation ? 'Operand' : 'Argument'} ${wrong + 1} of ${name}`;
  const message = `${subject} must be ${WANTED[params[wrong]] ?? `a ${params[wrong]}`}, not ${typeName(given[wrong])}`;
  const usual = types.argument(NULL_TYPE, params[wrong]) as SqlType;
  const target = usual.kind === 'timestamp' ? 'TIMESTAMP' : typeName(usual);
  const hint = types.canCast(given[wrong], usual, 'explicit') ? `Write CAST(… AS ${target})` : undefined;
  return new SqlError('type', message, { hint });
}

const WANTED: Readonly<Partial<Record<Param, string>>> = {
  text: 'text',
  bytes: 'text or bytes',
  int: 'an integer',
  bigint: 'an integer',
  integer: 'an integer',
  exact: 'an integer or a decimal',
  double: 'a number',
  moment: 'a date or a time',
  interval: 'an interval',
};
