import { SqlError } from '../../errors/sql-error.js';
import type { Value } from '../../types/value.js';
import type { Accumulator } from '../routine.js';

/** The cheaper accumulator that a function uses when it is promised that no row will be retracted. */
export abstract class AddOnly implements Accumulator {
  abstract add(args: readonly Value[]): void;
  abstract result(): Value;

  retract(): void {
    throw new SqlError('internal', 'Internal error: a retraction reached an aggregate that expected none');
  }
}
