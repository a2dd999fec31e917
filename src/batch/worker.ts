// The entry of a worker thread.
import { FILE_TASKS } from '../files/tasks.js';
import { serveTasks } from '../runtime/serve-tasks.js';
import { COUNT_SURPLUS } from './parts/count-surplus.js';
import { COUNT_SURVIVORS } from './parts/count-survivors.js';
import { PACK_RUN } from './parts/key-run.js';
import { LABEL_KEYS } from './parts/label-keys.js';
import { SELECT_ROWS } from './select-rows.js';
import { SORT_ROWS } from './sort/sort-task.js';

serveTasks(
  [PACK_RUN, COUNT_SURVIVORS, COUNT_SURPLUS, LABEL_KEYS, SELECT_ROWS, SORT_ROWS, ...FILE_TASKS],
  async () => (await import('../files/parquet/tasks.js')).PARQUET_TASKS,
);
