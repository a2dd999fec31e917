/** Remembers the latest answer. A pattern is nearly always the same for every row, so it is compiled once. */
export function lastUsed<Key, Compiled>(compile: (key: Key) => Compiled): (key: Key) => Compiled {
  let last: { key: Key; compiled: Compiled } | undefined;
  return (key) => {
    if (!last || last.key !== key) last = { key, compiled: compile(key) };
    return last.compiled;
  };
}
