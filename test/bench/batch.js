// The batch executor against DuckDB. Each part yields lines of the table: a measure, two times, and perhaps a note.
import { checkSameRows, fileNamed, filesOf } from './data.js';
import { library, median, node, race, SETSQL, setsql } from './processes.js';

const OPERATORS = ['UNION', 'INTERSECT', 'EXCEPT', 'INTERSECT ALL', 'EXCEPT ALL', 'IN'];
const [OURS, THEIRS] = [fileNamed('setsql.csv'), fileNamed('duckdb.csv')];

const queryOf = (operator, [left, right]) =>
  operator === 'IN'
    ? `SELECT * FROM ${left} WHERE id IN (SELECT id FROM ${right})`
    : `SELECT * FROM ${left} ${operator} SELECT * FROM ${right}`;
const quoted = (paths) => paths.map((path) => `'${path}'`);
const copy = (query, path) => `COPY (${query}) TO '${path}'`;

function* withMean(title, lines) {
  const seen = [];
  for (const line of lines) {
    seen.push(line);
    yield { ...line, measure: `${title}: ${line.measure}` };
  }
  const mean = (side) => seen.reduce((product, line) => product * line[side], 1) ** (1 / seen.length);
  yield { measure: `${title}: geometric mean`, ours: mean('ours'), theirs: mean('theirs') };
}

function fileToFile(measure, query) {
  const [ours, theirs] = race([
    () => setsql(['-e', copy(query, OURS)]),
    () => library('duckdb', [copy(query, THEIRS)]),
  ]);
  checkSameRows(OURS, THEIRS);
  return { measure, ours: ours.seconds, theirs: theirs.seconds };
}

function* fromFiles(shape, format) {
  const files = quoted(filesOf(shape, format));
  for (const operator of OPERATORS) yield fileToFile(operator, queryOf(operator, files));
}

const RUNS_IN_MEMORY = 3;

/** Only the statement that makes the result table is timed. */
function* inMemory(shape) {
  const load = filesOf(shape).map((path, side) => `CREATE TABLE t${side} AS SELECT * FROM '${path}'`);
  for (const operator of OPERATORS) {
    const create = `CREATE TABLE answer AS ${queryOf(operator, ['t0', 't1'])}`;
    const repeated = Array(RUNS_IN_MEMORY).fill(['DROP TABLE IF EXISTS answer', create]).flat();
    const timeOf = (engine, path) => {
      const script = [...load, ...repeated, copy('SELECT * FROM answer', path)];
      return median(
        library(engine, script)
          .statements.filter((_, i) => script[i] === create)
          .map(({ seconds }) => seconds),
      );
    };
    const line = { measure: operator, ours: timeOf('setsql', OURS), theirs: timeOf('duckdb', THEIRS) };
    checkSameRows(OURS, THEIRS);
    yield line;
  }
}

function* otherOperators() {
  const [left, right] = quoted(filesOf('mixed'));
  const queries = {
    'GROUP BY, few groups': `SELECT place, count(*), max(amount) FROM ${left} GROUP BY place`,
    'GROUP BY, many groups': `SELECT id, count(*), min(sold) FROM ${left} GROUP BY id`,
    JOIN: `SELECT l.id, l.name, r.place FROM ${left} l JOIN ${right} r ON l.id = r.id`,
    'ORDER BY': `SELECT * FROM ${left} ORDER BY name, id`,
  };
  for (const [measure, query] of Object.entries(queries)) yield fileToFile(`CSV to CSV: ${measure}`, query);
}

function* diff() {
  const files = filesOf('mixed');
  const counts = [files, files.toReversed()].map(
    (pair) => `SELECT count(*) FROM (${queryOf('EXCEPT ALL', quoted(pair))})`,
  );
  const [ours, theirs] = race([
    () => setsql(['diff', ...files], { expectedStatus: 1 }),
    () => library('duckdb', counts),
  ]);
  const shown = ours.stdout.replaceAll(',', '').match(/\d+/g);
  for (const { rows } of theirs.statements) {
    if (!shown.includes(rows[0][0])) throw new Error(`DuckDB counts ${rows}, which is not in:\n${ours.stdout}`);
  }
  yield { measure: 'diff, against two EXCEPT ALLs', ours: ours.seconds, theirs: theirs.seconds };
}

/** Loading extra certificates adds the same time to both sides, which would flatter the ratio. */
function* startUp() {
  const { NODE_EXTRA_CA_CERTS, ...plain } = process.env;
  const environments = NODE_EXTRA_CA_CERTS ? { '': plain, ', extra certificates': process.env } : { '': plain };
  for (const [remark, env] of Object.entries(environments)) {
    const [ours, theirs] = race(
      [() => node([SETSQL, '-e', 'SELECT 1'], { env }), () => node(['-e', '0'], { env })],
      21,
    );
    yield { measure: `First answer, against node -e 0${remark}`, ours: ours.seconds, theirs: theirs.seconds };
  }
}

function* scale() {
  for (const operator of ['EXCEPT ALL', 'UNION']) {
    const [small, large] = ['mixed', 'large'].map((shape) => queryOf(operator, quoted(filesOf(shape))));
    const [base] = race([() => setsql(['-e', copy(small, OURS)])]);
    library('duckdb', [copy(large, THEIRS)]);
    const [free, limited] = [[], ['--memory-limit', '512MB']].map((flags) => {
      const result = setsql(['-e', copy(large, OURS), ...flags]);
      checkSameRows(OURS, THEIRS);
      return { ours: result.seconds, note: `peak ${Math.round(result.peak)} MB` };
    });
    yield { measure: `${operator}: 20M rows a side, against 2M`, ...free, theirs: base.seconds };
    yield { measure: `${operator}: 20M rows in 512 MB, against no limit`, ...limited, theirs: free.ours };
  }
}

function* shell() {
  const [box] = race([() => setsql(['-e', `SELECT * FROM '${filesOf('mixed')[0]}' LIMIT 100000`])]);
  if (!box.stdout.includes('100000 rows in set')) throw new Error('The box lacks rows');
  yield { measure: 'A box of 100,000 rows', ours: box.seconds };

  const values = Array.from({ length: 100_000 }, (_, i) => `(${i}, 'name ${i}', ${i}.25)`);
  const input = `CREATE TABLE t(id INT, name STRING, amount DECIMAL(9, 2));
    INSERT INTO t VALUES ${values}; ASSERT (SELECT count(*) FROM t) EQUALS (VALUES (100000));`;
  yield { measure: 'An INSERT of 100,000 rows', ours: race([() => setsql([], { input })])[0].seconds };
}

const shapePart = (shape) =>
  function* () {
    yield* withMean(`CSV to CSV, ${shape}`, fromFiles(shape, 'csv'));
    yield* withMean(`In memory, ${shape}`, inMemory(shape));
  };

export const BATCH_PARTS = {
  csv: () => withMean('CSV to CSV', fromFiles('mixed', 'csv')),
  memory: () => withMean('In memory', inMemory('mixed')),
  parquet: () => withMean('Parquet to CSV', fromFiles('mixed', 'parquet')),
  narrow: shapePart('narrow'),
  wide: shapePart('wide'),
  repeats: shapePart('repeats'),
  operators: otherOperators,
  diff,
  start: startUp,
  scale,
  shell,
};
