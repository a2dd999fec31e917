import { SqlError, unreachable } from '../../errors/sql-error.js';
import type { Statement } from '../../syntax/ast.js';
import type { Outcome } from '../outcome.js';
import { assert } from './assert.js';
import { copy } from './copy.js';
import { createTable, createView, drop } from './define.js';
import { explain } from './explain.js';
import { insert, truncate } from './insert.js';
import { describe, show, showCreate } from './inspect.js';
import { query } from './query.js';
import { OK, type Run } from './run.js';
import { set } from './set.js';
import { updateOrDelete } from './update.js';

export async function dispatch(statement: Statement, run: Run): Promise<Outcome> {
  switch (statement.kind) {
    case 'query':
      return query(statement, run);
    case 'createTable':
      return createTable(statement, run);
    case 'createView':
      return createView(statement, run);
    case 'drop':
      return drop(statement, run);
    case 'insert':
      return insert(statement, run);
    case 'update':
    case 'delete':
      return updateOrDelete(statement, run);
    case 'truncate':
      return truncate(statement, run);
    case 'show':
      return show(statement, run);
    case 'showCreate':
      return showCreate(statement, run);
    case 'describe':
      return describe(statement, run);
    case 'explain':
      return explain(statement, run);
    case 'copy':
      return copy(statement, run);
    case 'assert':
      return assert(statement, run);
    case 'set':
      return set(statement, run);
    case 'reset':
      run.engine.settings.reset(statement.key);
      return OK;
    case 'stopJob':
      await (await run.engine.loadStreaming()).stop(statement.id);
      return OK;
    case 'unsupported':
      throw new SqlError('unsupported', `setsql does not support ${statement.feature}`, { span: statement.span });
    default:
      return unreachable(statement);
  }
}
