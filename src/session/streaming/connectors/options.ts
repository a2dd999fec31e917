import type { ConnectorTable } from '../../../catalog/objects.js';
import { SqlError } from '../../../errors/sql-error.js';
import { didYouMean } from '../../../errors/suggest.js';
import { parseDuration } from '../../../runtime/duration.js';

export function refuseUnknownOptions({ options }: ConnectorTable, known: readonly string[]): void {
  const accepted = new Set(['connector', ...known]);
  for (const key of options.keys()) {
    if (accepted.has(key)) continue;
    const message = `The connector '${options.get('connector')}' has no option '${key}'`;
    throw new SqlError('name', message, { hint: didYouMean(key, accepted) });
  }
}

/** An option's value, if it is set. `parse` gives `undefined` for a text that is not what the option `takes`. */
export function optionOf<Value>(
  { options }: ConnectorTable,
  key: string,
  takes: string,
  parse: (text: string) => Value | undefined,
): Value | undefined {
  const text = options.get(key);
  if (text === undefined) return undefined;
  const value = parse(text.trim());
  if (value === undefined) throw new SqlError('invalid', `The option '${key}' takes ${takes}, not '${text}'`);
  return value;
}

export function countOption(table: ConnectorTable, key: string, least: number): number | undefined {
  const parse = (text: string): number | undefined => (/^\d+$/.test(text) && +text >= least ? +text : undefined);
  return optionOf(table, key, `a whole number from ${least} up`, parse);
}

export function choiceOption(table: ConnectorTable, key: string, choices: readonly string[]): string | undefined {
  const takes = choices.map((choice) => `'${choice}'`).join(' or ');
  return optionOf(table, key, takes, (text) => choices.find((choice) => choice === text.toLowerCase()));
}

export const flagOption = (table: ConnectorTable, key: string): boolean =>
  choiceOption(table, key, ['true', 'false']) === 'true';

export const durationOption = (table: ConnectorTable, key: string): number | undefined =>
  optionOf(table, key, "a duration such as '10 s'", parseDuration);
