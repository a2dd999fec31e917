import type { Plan } from '../../plan/nodes.js';
import { keepColumns } from '../../plan/operators.js';
import type { RunContext } from '../../runtime/context.js';
import type { Engine } from '../engine.js';

/** Runs the plans that explain a result. What they have to tell was told when the result was made. */
export class Prober {
  readonly context: RunContext;

  constructor(
    readonly engine: Engine,
    context: RunContext,
  ) {
    this.context = { ...context, notify() {} };
  }

  async count(plan: Plan): Promise<number> {
    let rows = 0;
    for await (const { length } of this.engine.execute(keepColumns(plan, []), this.context)) rows += length;
    return rows;
  }

  async hasRow(input: Plan): Promise<boolean> {
    return (await this.count({ kind: 'limit', schema: input.schema, input, offset: 0, count: 1 })) > 0;
  }
}
