import { BATCH_ROWS } from '../columns/batch.js';
import type { Plan } from '../plan/nodes.js';
import { HeapGuard } from '../runtime/heap-guard.js';
import { memoryLimitError } from '../runtime/memory-limit.js';
import { buildNodes, type Node } from './build.js';
import { isChangeSource, isTable } from './change-source.js';
import { type Changes, changesOf, endOfTick, sliceChanges } from './changes.js';
import { type Feed, feedsOf } from './feed.js';
import { net } from './net.js';
import type { Delivery, OperatorState } from './operator.js';
import { BY_ITSELF, NEVER, WITH_ITS_TABLES } from './retraction.js';
import type { StateClock } from './state/expiry.js';

export interface DataflowOptions {
  /** In milliseconds. Zero keeps state for ever. */
  readonly ttl: number;
  now(): number;
  readonly memoryLimit: number;
  /** True for a job, whose tables may be updated later. A query reads them as they are. */
  readonly tablesChange: boolean;
}

/** A step's batches then fit the processor's cache. */
const MOST_STEP_ROWS = 1024;
/** Steps shrink while they take longer than this, so that Ctrl-C is heard however much each row sets off. */
const LONGEST_STEP_MILLIS = 25;

const STATE = "A stream's state, which only 'table.exec.state.ttl' bounds,";

interface Due {
  readonly node: Node;
  readonly deliveries: Delivery[];
}

/** A plan's operators, wired together. It is synchronous: changes go in, and the changes of the result come out. */
export class Dataflow {
  readonly feeds: readonly Feed[];
  /** See `retraction.ts`. */
  readonly retraction: number;
  readonly states: readonly OperatorState[];
  private readonly nodes: readonly Node[];
  private readonly clock: StateClock;
  private readonly heap: HeapGuard;
  private started = false;
  private rowsSinceMeasured = 0;

  constructor(
    plan: Plan,
    private readonly options: DataflowOptions,
  ) {
    this.clock = { ttl: options.ttl, now: 0 };
    // Other statements share the heap with a job, so only Node's own limit is held against it.
    this.heap = new HeapGuard(STATE, Infinity);
    this.nodes = buildNodes(plan, {
      clock: this.clock,
      memoryLimit: options.memoryLimit,
      retractionOf({ source }) {
        if (isTable(source)) return options.tablesChange ? WITH_ITS_TABLES : NEVER;
        return isChangeSource(source) && source.retracts ? BY_ITSELF : NEVER;
      },
    });
    this.feeds = feedsOf(this.nodes);
    this.retraction = (this.nodes.at(-1) as Node).retraction;
    this.states = this.nodes.flatMap(({ operator }) => operator.state ?? []);
  }

  /** Whether a LIMIT on the whole result has all its rows. */
  get finished(): boolean {
    const top = this.nodes.findLast(({ plan }) => plan.kind !== 'project');
    return top?.operator.finished === true;
  }

  /**
   * Runs a source's changes through, and yields what each step gives, which may be nothing. A join can multiply rows,
   * so steps start at one row and grow only while they stay small and quick.
   */
  *push(feed: Feed, changes: Changes): Generator<Changes | undefined> {
    for (let start = 0, end = 0; start < changes.length; start = end) {
      end = endOfTick(changes.ticks, Math.min(start + feed.stepRows, changes.length) - 1);
      const slice = sliceChanges(changes, start, end);
      const due = feed.leaves.map(({ node, columns }): Due => {
        const batch = { length: slice.length, columns: columns.map((column) => slice.columns[column]) };
        return { node, deliveries: [{ input: 0, changes: changesOf(batch, slice) }] };
      });
      const began = performance.now();
      const { result, widest } = this.step(due);
      const heavy = widest > BATCH_ROWS || performance.now() - began > LONGEST_STEP_MILLIS;
      feed.stepRows = heavy
        ? Math.ceil(slice.length / 2)
        : Math.min(Math.max(feed.stepRows, 4 * slice.length), MOST_STEP_ROWS);
      yield result;
    }
  }

  /** Gives the rows that are in the result before any input, unless a step has given them already. */
  start(): Changes | undefined {
    return this.started ? undefined : this.step([]).result;
  }

  expire(): void {
    if (this.clock.ttl === 0) return;
    this.clock.now = this.options.now();
    for (const state of this.states) state.expire();
  }

  /** Visits only the nodes that get changes, each after its inputs. The first step visits them all. */
  private step(leaves: readonly Due[]): { result: Changes | undefined; widest: number } {
    this.expire();
    const queue = this.started ? leaves : this.withEveryNode(leaves);
    this.started = true;
    /** Ancestors of the node at hand that have got changes, the nearest last. */
    const above: Due[] = [];
    let result: Changes | undefined;
    let widest = 0;
    for (let next = 0; next < queue.length || above.length > 0; ) {
      const nearest = above.at(-1);
      const waits = nearest && (next === queue.length || nearest.node.order <= queue[next].node.order);
      const { node, deliveries } = waits ? (above.pop() as Due) : queue[next];
      if (queue[next]?.node === node) next++;
      const changes = node.operator.step(deliveries);
      if (!changes || changes.length === 0) continue;
      widest = Math.max(widest, changes.length);
      if (!node.parent) result = net(changes);
      else if (above.at(-1)?.node === node.parent) above.at(-1)?.deliveries.push({ input: node.input, changes });
      else above.push({ node: node.parent, deliveries: [{ input: node.input, changes }] });
    }
    this.checkMemory(widest);
    return { result: result?.length ? result : undefined, widest };
  }

  private withEveryNode(leaves: readonly Due[]): Due[] {
    const queue = this.nodes.map((node): Due => ({ node, deliveries: [] }));
    for (const leaf of leaves) queue[leaf.node.order] = leaf;
    return queue;
  }

  private checkMemory(rows: number): void {
    if (this.states.length > 0) this.heap.afterRows(rows);
    this.rowsSinceMeasured += rows;
    if (this.rowsSinceMeasured < MOST_STEP_ROWS) return;
    this.rowsSinceMeasured = 0;
    const { memoryLimit } = this.options;
    if (this.states.reduce((bytes, state) => bytes + state.measure().bytes, 0) <= memoryLimit) return;
    throw memoryLimitError(STATE, memoryLimit);
  }
}
