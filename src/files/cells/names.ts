/** Makes repeated names differ, in any letter case too: the second `id` becomes `id_1`. */
export function distinctNames(names: readonly string[], fold = (name: string): string => name.toLowerCase()): string[] {
  const written = new Set(names.map(fold));
  const repeats = new Map<string, number>();
  return names.map((name) => {
    let count = repeats.get(fold(name));
    if (count === undefined) {
      repeats.set(fold(name), 0);
      return name;
    }
    do count++;
    while (written.has(fold(`${name}_${count}`)));
    repeats.set(fold(name), count);
    written.add(fold(`${name}_${count}`));
    return `${name}_${count}`;
  });
}
