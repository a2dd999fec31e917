import { BIGINT, type Field, STRING, timestamp } from '../../../types/sql-type.js';
import type { Value } from '../../../types/value.js';
import type { Job, JobRecord } from './job.js';

export interface Listing {
  readonly fields: readonly Pick<Field, 'name' | 'type'>[];
  readonly rows: readonly (readonly Value[])[];
}

/** With Flink's columns. */
export function listJobs(records: readonly JobRecord[]): Listing {
  const texts = ['job id', 'job name', 'status'].map((name) => ({ name, type: STRING }));
  return {
    fields: [...texts, { name: 'start time', type: timestamp(3) }],
    rows: records.map(({ id, name, status, startedAt }) => [id, name, status, BigInt(startedAt) * 1000n]),
  };
}

/** The operators that hold state, each after those that feed it. */
export function listState(jobs: readonly Job[]): Listing {
  const texts = ['job id', 'operator'].map((name) => ({ name, type: STRING }));
  const counts = ['rows', 'bytes', 'expired'] as const;
  const rows = jobs.flatMap(({ record, dataflow }) => {
    dataflow.expire();
    return dataflow.states.map((state) => {
      const size = state.measure();
      return [record.id, state.name, ...counts.map((count) => BigInt(size[count]))];
    });
  });
  return { fields: [...texts, ...counts.map((name) => ({ name, type: BIGINT }))], rows };
}
