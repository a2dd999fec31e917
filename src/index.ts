export { type ErrorCode, SqlError } from './errors/sql-error.js';
export type { GatewayOptions, ParameterValue, SessionOptions } from './session/options.js';
export { type ChangeKind, type ExecuteOptions, type Result, type Rows, Session } from './session/session.js';
