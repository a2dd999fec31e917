import { tableOutcome } from '../../session/statements/run.js';
import { STRING } from '../../types/sql-type.js';
import { compareValues } from '../../types/value.js';
import { type Call, withoutPlace } from './command.js';

const HEADING = ['name', 'kind', 'columns'].map((name) => ({ name, type: STRING }));

export function describe({ shell, argument, signal }: Call): Promise<void> {
  const { engine } = shell;
  return shell.show(signal, async (progress) => {
    if (argument) return engine.run(`DESCRIBE ${argument}`, { signal, progress }).catch(withoutPlace);
    if (engine.options.gateway) return engine.run('SHOW TABLES', { signal }).catch(withoutPlace);
    const objects = engine.catalog.list().toSorted((a, b) => compareValues(a.name, b.name));
    if (objects.length === 0) return { kind: 'ok', message: 'There are no tables yet. \\demo loads some.' };
    const rows = objects.map(({ name, kind, temporary, fields }) => [
      name,
      `${temporary ? 'temporary ' : ''}${kind === 'view' ? 'view' : 'table'}`,
      fields.map((field) => field.name).join(', '),
    ]);
    return tableOutcome(engine.dialect, HEADING, rows);
  });
}
