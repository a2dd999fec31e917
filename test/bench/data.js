// The benchmark's files. DuckDB writes them, so that setsql reads nothing of its own making.
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { library } from './processes.js';

/** With BENCH_DATA set, the files are kept there for the next run. */
const folder = process.env.BENCH_DATA ?? mkdtempSync(join(tmpdir(), 'setsql-bench-'));
mkdirSync(folder, { recursive: true });
if (!process.env.BENCH_DATA) process.on('exit', () => rmSync(folder, { recursive: true }));

export const fileNamed = (name) => join(folder, name);

const random = (salt, below) => `(hash(hash(n) + ${salt}::UHUGEINT) % ${below})::BIGINT`;
const pick = (salt, words) => `[${words.map((word) => `'${word}'`)}][1 + ${random(salt, words.length)}]`;
const NAMES = ['Ada', 'Björn', 'Chloé', 'Dmitri', 'Eve', 'François', 'Grace', 'Håkon', 'Iñigo', 'Jun', 'Katarzyna'];
const PLACES = ['Oslo', 'São Paulo', 'Portland, OR', 'Zürich', 'Lagos', 'the "Loop"', 'Kraków', 'Lima', 'Pune', 'Rome'];

const mixed = (suffix = '') => [
  `${pick(`1${suffix}`, NAMES)} || ' ' || ${random(`2${suffix}`, 100_000)} AS name${suffix}`,
  `${pick(`3${suffix}`, PLACES)} AS place${suffix}`,
  `(${random(`4${suffix}`, 10_000_000)} / 100)::DECIMAL(9, 2) AS amount${suffix}`,
  `DATE '2015-01-01' + ${random(`5${suffix}`, 4000)}::INT AS sold${suffix}`,
];
const ID = `${random(0, 2_000_000_000)} AS id`;

/** Each row is a function of a number n, drawn at random from `distinct` values; the sides share three quarters. */
const SHAPES = {
  mixed: { rows: 2_000_000, distinct: 2_000_000, columns: [ID, ...mixed()] },
  narrow: { rows: 2_000_000, distinct: 2_000_000, columns: ['n AS id'] },
  wide: { rows: 300_000, distinct: 300_000, columns: [ID, ...[1, 2, 3, 4, 5, 6, 7, 8].flatMap(mixed)] },
  repeats: { rows: 2_000_000, distinct: 2000, columns: [ID, ...mixed()] },
  large: { rows: 20_000_000, distinct: 20_000_000, columns: [ID, ...mixed()] },
};

/** The paths of a shape's left and right files, which are made on first use. */
export function filesOf(shape, format = 'csv') {
  const { rows, distinct, columns } = SHAPES[shape];
  return [0, 1].map((side) => {
    const path = fileNamed(`${shape}-${side}.${format}`);
    const numbers = `SELECT (hash(range, ${side}) % ${distinct})::BIGINT + ${(side * distinct) / 4} AS n FROM range(${rows})`;
    if (!existsSync(path)) library('duckdb', [`COPY (SELECT ${columns} FROM (${numbers})) TO '${path}'`]);
    return path;
  });
}

/** Throws unless two CSV files hold the same bag of rows. */
export function checkSameRows(ours, theirs) {
  const summary = (path) => `SELECT count(*), sum(hash(t)) FROM read_csv('${path}', header = true) t`;
  const [a, b] = library('duckdb', [summary(ours), summary(theirs)]).statements.map(({ rows }) => rows.join());
  if (a !== b) throw new Error(`The rows differ. Count and checksum: setsql ${a}, DuckDB ${b}`);
}
