import { type Call, succeed, withoutPlace } from './command.js';

/** The tables of Flink's and Spark's pages on set operations, as views that both dialects read alike. */
const SAMPLES: readonly (readonly [name: string, columns: string, rows: string])[] = [
  ['t1', 's', "('c'), ('a'), ('b'), ('b'), ('c')"],
  ['t2', 's', "('d'), ('e'), ('a'), ('b'), ('b')"],
  ['number1', 'c', '(3), (1), (2), (2), (3), (4)'],
  ['number2', 'c', '(5), (1), (2), (2)'],
  ['Orders', '`user`, product, amount', "('Ann', 'pen', 3), ('Bob', 'ink', 1), ('Ann', 'pad', 2), ('Eve', 'pen', 5)"],
  ['NewProducts', 'product', "('pen'), ('pad'), ('pen')"],
];

/** Never touches a table of the user's that has one of the names. */
export async function loadDemo(call: Call): Promise<void> {
  const { engine, messages } = call.shell;
  const loaded: string[] = [];
  for (const [name, columns, rows] of SAMPLES) {
    if (engine.catalog.find(name).length > 0) {
      messages.notice(`${name} exists already, and stays as it is`);
      continue;
    }
    const statement = `CREATE TEMPORARY VIEW ${name}(${columns}) AS VALUES ${rows}`;
    await engine.run(statement, { signal: call.signal }).catch(withoutPlace);
    loaded.push(name);
  }
  await succeed(call, `Loaded ${loaded.join(', ') || 'nothing'}.`);
  if (call.shell.console && loaded.length === SAMPLES.length) {
    messages.info("Try TABLE t1 EXCEPT ALL TABLE t2; and then \\venn or \\why ('b')");
  }
}
