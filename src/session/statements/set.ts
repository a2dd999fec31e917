import type { SetOption } from '../../syntax/ast.js';
import { STRING } from '../../types/sql-type.js';
import type { Outcome } from '../outcome.js';
import { OK, type Run, tableOutcome } from './run.js';

const HEADING = [
  { name: 'key', type: STRING },
  { name: 'value', type: STRING },
];

export function set({ key, value }: SetOption, { engine: { settings, dialect }, context }: Run): Outcome {
  if (key === undefined) return tableOutcome(dialect, HEADING, settings.entries());
  if (value === undefined) return tableOutcome(dialect, HEADING, [[key, settings.get(key) ?? null]]);
  const warning = settings.set(key, value);
  if (warning) context.notify(warning);
  return OK;
}
