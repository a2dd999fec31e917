import type { CatalogObject, Named } from './objects.js';

/** A text that two objects share exactly when they cannot both exist. */
export const keyOf = ({ name, temporary }: Named): string => `${temporary ? 'temporary' : 'lasting'} ${name}`;

/** Objects by name, in any letter case. */
export class Namespace {
  private readonly byLowerCase = new Map<string, readonly CatalogObject[]>();

  find(name: string): readonly CatalogObject[] {
    return this.byLowerCase.get(name.toLowerCase()) ?? [];
  }

  get({ name, temporary }: Named): CatalogObject | undefined {
    return this.find(name).find((object) => object.name === name && object.temporary === temporary);
  }

  list(): CatalogObject[] {
    return [...this.byLowerCase.values()].flat();
  }

  /** Adds, replaces or, with no object, removes. */
  set(target: Named, object: CatalogObject | undefined): void {
    const old = this.get(target);
    const objects = this.find(target.name).filter((other) => other !== old);
    if (object?.temporary) objects.unshift(object);
    else if (object) objects.push(object);
    if (objects.length > 0) this.byLowerCase.set(target.name.toLowerCase(), objects);
    else this.byLowerCase.delete(target.name.toLowerCase());
  }
}
