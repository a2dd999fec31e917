import type { Span } from '../../errors/sql-error.js';
import type { Name, QualifiedName } from '../../syntax/ast.js';
import type { Plan } from '../nodes.js';
import type { Rules } from '../scalar/rules.js';
import type { Naming } from './environment.js';
import { checkQueryForm } from './strict.js';

export const foldCase = (name: string): string => name.toLowerCase();

export const dotted = (name: QualifiedName): string => name.map(({ text }) => text).join('.');

export const spanOfName = (name: QualifiedName): Span => ({
  start: name[0].span.start,
  end: name[name.length - 1].span.end,
});

/** A text that two names share exactly when the engine takes them for the same name. */
export const nameKey = (name: string, rules: Rules): string =>
  rules.dialect.queries.caseSensitive ? name : foldCase(name);

/** The candidates that a name means: those that the engine would match, or else those in another letter case. */
export function matching<Item extends { readonly name: string }>(
  name: Name,
  candidates: readonly Item[],
  naming: Naming,
): readonly Item[] {
  const folded = foldCase(name.text);
  const alike = candidates.filter((item) => foldCase(item.name) === folded);
  const same = alike.filter((item) => nameKey(item.name, naming) === nameKey(name.text, naming));
  if (same.length > 0 || alike.length === 0) return same;
  checkLetterCase(alike[0].name, name.span, naming);
  return alike;
}

export function checkLetterCase(declared: string, span: Span, naming: Naming): void {
  checkQueryForm('otherLetterCase', span, naming, `Did you mean '${declared}'?`);
  naming.onRespell?.(span, declared);
}

/** The first name that repeats an earlier one. */
export function firstRepeated<Item>(
  items: readonly Item[],
  keyOf: (item: Item, i: number) => string,
): Item | undefined {
  const seen = new Set<string>();
  return items.find((item, i) => seen.size === seen.add(keyOf(item, i)).size);
}

/** Hands out names as Flink does: a second `x` becomes `x0`, a third `x1`. */
export class UniqueNames {
  /** For each name taken, the next number to try after it. */
  private readonly taken = new Map<string, number>();

  take(name: string): string {
    let unique = name;
    for (let next = this.taken.get(name) ?? 0; this.taken.has(unique); next++) {
      unique = `${name}${next}`;
      this.taken.set(name, next + 1);
    }
    this.taken.set(unique, 0);
    return unique;
  }
}

/** What a plan's columns are called as the result of a statement. */
export function resultNames({ schema }: Plan, { dialect }: Rules): string[] {
  const unique = new UniqueNames();
  return schema.map(({ name }) => (dialect.queries.numbersRepeatedNames ? unique.take(name) : name));
}
