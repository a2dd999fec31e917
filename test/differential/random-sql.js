// Random queries that mean the same in setsql and in DuckDB. Every relation has the columns k INT, v INT and w text.

const TABLES = ['a', 'b', 'c', 'nothing_here'];
const SET_OPERATORS = ['UNION', 'INTERSECT', 'EXCEPT'].flatMap((name) => [name, `${name} ALL`]);
const COMPARISONS = ['=', '=', '=', '<>', '<', '<=', '>', '>='];

export function randomTables(random) {
  const number = () => (random.chance(0.2) ? 'NULL' : random.below(4));
  const text = () => random.pick(['NULL', "''", "'ash'", "'élm'"]);
  const row = () => `(${number()}, ${number()}, ${text()})`;
  return TABLES.flatMap((name, i) => [
    `DROP TABLE IF EXISTS ${name}`,
    `CREATE TABLE ${name}(k INT, v INT, w STRING)`,
    ...(i < 3 ? [`INSERT INTO ${name} VALUES ${Array.from({ length: 1 + random.below(8) }, row).join(', ')}`] : []),
  ]);
}

/** A tree of set operations, with only the brackets that precedence needs and a few that it does not. */
export function randomSetOperation(random, depth) {
  if (depth === 0) return `SELECT k, v FROM ${random.pick(TABLES)}`;
  const operand = () => {
    const sql = randomSetOperation(random, random.below(depth));
    return random.chance(0.4) ? `(${sql})` : sql;
  };
  return `${operand()} ${random.pick(SET_OPERATORS)} ${operand()}`;
}

export class RandomQueries {
  #aliases = 0;

  constructor(random) {
    this.random = random;
  }

  /** `outer` lists the aliases of the queries around this one. */
  query(depth, outer = []) {
    const { pick, chance } = this.random;
    if (depth > 0 && chance(0.2)) {
      return `(${this.query(depth - 1, outer)}) ${pick(SET_OPERATORS)} (${this.query(depth - 1, outer)})`;
    }
    const { sql, aliases } = this.#from(depth, outer);
    const scope = { own: aliases, outer };
    const rest = `FROM ${sql}${chance(0.75) ? ` WHERE ${this.#condition(depth, scope)}` : ''}`;
    if (chance(0.2)) return this.#grouped(pick(aliases), rest);
    const items = `${this.#number(depth, scope)} AS k, ${this.#number(0, scope)} AS v, ${pick(aliases)}.w AS w`;
    const select = `SELECT ${chance(0.15) ? 'DISTINCT ' : ''}${items} ${rest}`;
    return chance(0.04) ? `${select} ORDER BY k NULLS FIRST, v DESC NULLS LAST, w NULLS LAST LIMIT 2` : select;
  }

  #grouped(alias, rest) {
    const { pick, chance } = this.random;
    const keyed = chance(0.7);
    const items = `${keyed ? `${alias}.k` : this.#aggregate(alias)} AS k, ${this.#aggregate(alias)} AS v, MIN(${alias}.w) AS w`;
    const having = chance(0.3) ? ` HAVING ${this.#aggregate(alias)} ${pick(COMPARISONS)} 1` : '';
    return `SELECT ${items} ${rest}${keyed ? ` GROUP BY ${alias}.k` : ''}${having}`;
  }

  #aggregate(alias) {
    const calls = ['COUNT(*)', 'COUNT(#.v)', 'COUNT(DISTINCT #.v)', 'SUM(#.v)', 'MIN(#.v)', 'MAX(#.k)'];
    return `CAST(${this.random.pick(calls).replace('#', alias)} AS INT)`;
  }

  #relation(depth, outer) {
    const alias = `t${++this.#aliases}`;
    const derived = depth > 0 && this.random.chance(0.25);
    return { alias, sql: `${derived ? `(${this.query(depth - 1, outer)})` : this.random.pick(TABLES)} AS ${alias}` };
  }

  #from(depth, outer) {
    const { pick, chance } = this.random;
    const first = this.#relation(depth, outer);
    const from = { sql: first.sql, aliases: [first.alias] };
    const type = pick([',', 'JOIN', 'LEFT JOIN', 'RIGHT JOIN', 'FULL JOIN']);
    while (from.aliases.length < 3 && chance(0.25)) {
      const next = this.#relation(depth, outer);
      from.aliases.push(next.alias);
      const scope = { own: [...from.aliases], outer: chance(0.3) ? outer : [] };
      const on = type === ',' ? '' : ` ON ${this.#condition(chance(0.2) ? depth : 0, scope)}`;
      from.sql += ` ${type} ${next.sql}${on}`;
    }
    return from;
  }

  #column({ own, outer }) {
    const { pick, chance } = this.random;
    return `${pick(outer.length > 0 && chance(0.35) ? outer : own)}.${pick(['k', 'v'])}`;
  }

  #number(depth, scope) {
    const column = () => this.#column(scope);
    const flat = [column, column, column, column, () => `${column()} + 1`, () => `COALESCE(${column()}, ${column()})`];
    if (depth === 0 || this.random.chance(0.7)) return this.random.pick(flat)();
    const truth = () => this.#condition(depth, scope);
    return this.random.pick([
      () => `CASE WHEN ${truth()} THEN 1 ELSE 0 END`,
      () => `CAST((${truth()}) AS INT)`,
      () => `(${this.#subquery((alias) => this.#aggregate(alias), depth, scope)})`,
    ])();
  }

  #subquery(items, depth, { own, outer }) {
    const visible = this.random.chance(0.75) ? [...own, ...outer] : [];
    const { alias, sql } = this.#relation(depth, visible);
    const where = this.random.chance(0.8)
      ? ` WHERE ${this.#condition(depth - 1, { own: [alias], outer: visible })}`
      : '';
    return `SELECT ${items(alias)} FROM ${sql}${where}`;
  }

  #condition(depth, scope) {
    const { pick, chance, below } = this.random;
    const column = () => this.#column(scope);
    const maybeNot = () => pick(['', 'NOT ']);
    if (chance(0.3)) {
      return `${maybeNot()}(${this.#condition(depth, scope)} ${pick(['AND', 'AND', 'OR'])} ${this.#condition(0, scope)})`;
    }
    const one = () => this.#subquery((alias) => `${alias}.${pick(['k', 'v'])}`, depth, scope);
    const nested = [
      () => `${maybeNot()}EXISTS (${one()})`,
      () => `${column()} ${maybeNot()}IN (${one()})`,
      () => `${column()} ${pick(COMPARISONS)} ${pick(['SOME', 'ALL'])} (${one()})`,
      () => `${column()} ${pick(COMPARISONS)} (${this.#subquery((alias) => this.#aggregate(alias), depth, scope)})`,
    ];
    const flat = [
      () => `${column()} ${pick(COMPARISONS)} ${column()}`,
      () => `${column()} = ${column()}`,
      () => `${column()} ${pick(COMPARISONS)} ${below(4)}`,
      () => `${column()} IS ${maybeNot()}NULL`,
      () => `(${column()} IS NOT DISTINCT FROM ${column()})`,
      () => `${column()} ${maybeNot()}IN (1, ${pick([2, 'NULL'])})`,
    ];
    return pick(depth > 0 && chance(0.7) ? nested : flat)();
  }
}

/** Tables large enough to be partitioned and spilled. Their `k` has many values, so that joins on it stay small. */
export function largeTables(random) {
  return TABLES.slice(0, 3).map((name) => {
    const key = `CAST(NULLIF(id * ${7 + random.below(90)} % ${20_000 + random.below(40_000)}, 5) AS INT)`;
    const columns = `${key} AS k, CAST(NULLIF(id % 3, 0) AS INT) AS v, CONCAT('row ', CAST(id % 2 AS STRING)) AS w`;
    return `CREATE TABLE ${name} AS SELECT ${columns} FROM range(${70_000 + random.below(30_000)})`;
  });
}

/** A query over `largeTables` whose work is about linear in its input. */
export function randomLargeQuery(random, depth) {
  if (depth === 0) return `SELECT * FROM ${random.pick(TABLES.slice(0, 3))}`;
  const input = () => `(${randomLargeQuery(random, random.below(depth))})`;
  return random.pick([
    () => `${input()} ${random.pick(SET_OPERATORS)} ${input()}`,
    () => `${input()} ${random.pick(SET_OPERATORS)} ${input()}`,
    () => `SELECT k, CAST(COUNT(v) AS INT) AS v, MAX(w) AS w FROM ${input()} GROUP BY k`,
    () =>
      `SELECT * FROM ${input()} AS l WHERE k ${random.pick(['IN', 'NOT IN'])} (SELECT k FROM ${input()} WHERE k > 0 AND v = l.v)`,
    () =>
      `SELECT l.k, r.v, l.w FROM ${input()} AS l ${random.pick(['', 'LEFT', 'FULL'])} JOIN ${input()} AS r ON l.k = r.k AND l.v < r.v`,
    () => `SELECT * FROM ${input()} ORDER BY w DESC, k LIMIT 60000`,
  ])();
}
