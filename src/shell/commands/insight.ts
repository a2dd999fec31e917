import { SqlError } from '../../errors/sql-error.js';
import { planQuery } from '../../plan/build/plan-query.js';
import { drawVenn } from '../../render/insight/venn.js';
import { drawWhy } from '../../render/insight/why.js';
import type { Engine, LastQuery } from '../../session/engine.js';
import { findOperation } from '../../session/insight/find-operation.js';
import { wholeQuery } from '../../session/insight/operands.js';
import { Prober } from '../../session/insight/prober.js';
import { rowCondition } from '../../session/insight/row-condition.js';
import { measureVenn } from '../../session/insight/venn.js';
import { derive } from '../../session/insight/why.js';
import { parseQuery } from '../../syntax/parse.js';
import { type Call, print, withoutPlace } from './command.js';

const EXAMPLE = 'TABLE t1 EXCEPT TABLE t2';

const widthOf = ({ shell }: Call): number => shell.printer.output.size?.width ?? 100;

function localEngine({ shell: { engine } }: Call): Engine {
  if (engine.options.gateway) throw new SqlError('unsupported', 'This command cannot look into a query on a cluster');
  return engine;
}

/** Runs probes under a progress bar. */
function probe<Result>(call: Call, work: (prober: Prober) => Promise<Result>): Promise<Result> {
  const { shell, signal } = call;
  return shell.withProgress((progress) =>
    work(new Prober(shell.engine, shell.engine.context({ signal, progress }))).catch(withoutPlace),
  );
}

async function planArgument(call: Call, engine: Engine): Promise<LastQuery> {
  const text = call.placedArgument;
  const query = parseQuery(text, engine.dialect.lexer);
  const plan = await planQuery(query, engine.environment(engine.context(call)));
  return { text, statement: { kind: 'query', query, span: query.span }, plan };
}

export async function venn(call: Call): Promise<void> {
  const engine = localEngine(call);
  const given = call.argument ? await planArgument(call, engine) : undefined;
  const query = given ?? call.shell.lastSetQuery;
  const diagram = await probe(call, async (prober) => {
    const operation = query && (await findOperation(query, prober));
    if (operation) return measureVenn(operation, prober);
    const message = given ? 'This query has no set operation to draw' : 'There is no set operation to draw';
    throw new SqlError('invalid', message, { hint: `Run one first, or give one: \\venn ${EXAMPLE}` });
  });
  if (given) engine.lastQuery = call.shell.lastSetQuery = given;
  await print(call, (palette) => drawVenn(diagram, widthOf(call), palette));
}

export async function why(call: Call): Promise<void> {
  const engine = localEngine(call);
  const query = engine.lastQuery && wholeQuery(engine.lastQuery);
  if (!query) throw new SqlError('invalid', 'There is no result to explain yet', { hint: 'Run a query first' });
  const row = call.argument.startsWith('(') ? call.argument : `(${call.argument})`;
  const derivation = await probe(call, async (prober) =>
    derive(query, rowCondition(row, query.plan.schema, engine), prober),
  );
  await print(call, (palette) => drawWhy(row, derivation, widthOf(call), palette));
}
