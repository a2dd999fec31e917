import type { CatalogObject } from '../../catalog/objects.js';
import { SqlError } from '../../errors/sql-error.js';
import { didYouMean } from '../../errors/suggest.js';
import type { QualifiedName } from '../../syntax/ast.js';
import type { Rules } from '../scalar/rules.js';
import type { Naming } from './environment.js';
import { dotted, matching, nameKey, spanOfName } from './names.js';

/** Whether the parts before a name's last are the session's one database, with or without its catalog. */
export function isInNamespace(name: QualifiedName, rules: Rules): boolean {
  const { namespace } = rules.dialect.queries;
  const skipped = namespace.length - (name.length - 1);
  return skipped >= 0 && name.slice(0, -1).every(({ text }, i) => nameKey(text, rules) === namespace[skipped + i]);
}

/** The name under which the catalog keeps an object. */
export function objectName(name: QualifiedName, rules: Rules): string {
  if (isInNamespace(name, rules)) return name[name.length - 1].text;
  const database = name.slice(0, -1);
  throw new SqlError('name', `Unknown database '${dotted(database)}'`, {
    span: spanOfName(database),
    hint: `The only database is ${rules.dialect.queries.namespace.join('.')}.`,
  });
}

export function findObject(name: QualifiedName, naming: Naming): CatalogObject | undefined {
  const text = objectName(name, naming);
  // An object in another letter case is no reason to refuse a new one, so the refusal is left to `requireObject`.
  const candidates = naming.catalog
    .find(text)
    .filter((object) => !naming.strict || nameKey(object.name, naming) === nameKey(text, naming));
  const matches = matching(name[name.length - 1], candidates, naming);
  const visible = matches.filter(({ temporary }) => temporary === matches[0].temporary);
  if (visible.length < 2) return visible[0];
  const exact = visible.find((object) => object.name === text);
  if (exact) return exact;
  throw new SqlError('name', `The name '${text}' is ambiguous`, {
    span: spanOfName(name),
    hint: `It could be ${visible.map((object) => `'${object.name}'`).join(' or ')}.`,
  });
}

/** `otherNames` gives further names in reach, for the suggestion. */
export function requireObject(name: QualifiedName, naming: Naming, otherNames?: () => string[]): CatalogObject {
  const object = findObject(name, naming);
  if (object) return object;
  const { text } = name[name.length - 1];
  const known = [...(otherNames?.() ?? []), ...naming.catalog.list().map((other) => other.name)];
  throw new SqlError('name', `Unknown table or view '${text}'`, {
    span: spanOfName(name),
    hint: didYouMean(text, known),
  });
}
