import type { Changes } from './changes.js';
import type { StateSize } from './state/entries.js';
import type { StateClock } from './state/expiry.js';

/** The changes that one input brings in a step. Never empty. */
export interface Delivery {
  readonly input: number;
  readonly changes: Changes;
}

export interface OperatorState {
  readonly name: string;
  measure(): StateSize;
  /** Drops, silently, the entries whose time to live is over. */
  expire(): void;
}

/** Turns changes of its inputs into the changes of its result. */
export interface Operator {
  readonly state?: OperatorState;
  /** True once no input can change the result any more. */
  readonly finished?: boolean;
  /** Deliveries come in the order of the inputs. There are none only in a dataflow's first step. */
  step(deliveries: readonly Delivery[]): Changes | undefined;
}

/** What an operator is told of its place in the dataflow. */
export interface Surroundings {
  readonly clock: StateClock;
  readonly memoryLimit: number;
  /** For each input, whether it may retract rows. */
  readonly retracting: readonly boolean[];
  /** A join above wants to hear of the rows that are `REWRITTEN`. */
  readonly reportsRewrites: boolean;
}
