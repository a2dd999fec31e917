// node run-statements.js ENGINE THREADS SQL…: prints each statement's time and rows as JSON.
const [engine, threads, ...statements] = process.argv.slice(2);

const ENGINES = {
  async duckdb() {
    const { DuckDBInstance } = await import('@duckdb/node-api');
    const connection = await (await DuckDBInstance.create(':memory:', { threads })).connect();
    return async (sql) => (await connection.runAndReadAll(sql)).getRows();
  },
  async setsql() {
    const { Session } = await import('../../dist/index.js');
    const session = new Session({ threads: Number(threads) });
    return async (sql) => (await session.execute(sql)).rows ?? [];
  },
};

const run = await ENGINES[engine]();
const results = [];
for (const sql of statements) {
  const started = performance.now();
  const rows = await run(sql);
  results.push({ seconds: (performance.now() - started) / 1000, rows: rows.map((row) => row.map(String)) });
}
console.log(JSON.stringify(results));
