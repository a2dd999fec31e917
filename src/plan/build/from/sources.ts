import type { View } from '../../../catalog/objects.js';
import { placeError, type Span, SqlError } from '../../../errors/sql-error.js';
import type { RowSource } from '../../../runtime/row-source.js';
import type { Query, Statement } from '../../../syntax/ast.js';
import { type AstNode, childrenOf } from '../../../syntax/walk.js';
import type { SqlType } from '../../../types/sql-type.js';
import type { PlanEnvironment, SourceRequest } from '../environment.js';
import { findObject } from '../lookup.js';
import { fileRequestOf, namesFile } from './file-requests.js';
import { isRange } from './range.js';
import { dialectOfView, queryOfView } from './views.js';

export interface OpenedSource {
  readonly label: string;
  readonly source: RowSource;
  /** The fields to read as they were written, each with the column of text that asked for it. */
  readonly asText: Map<number, SourceColumn>;
  /** The fields that have no value, each with the type of what it is compared with. */
  readonly borrowedTypes: Map<number, SqlType>;
}

export interface SourceColumn {
  readonly opened: OpenedSource;
  readonly position: number;
}

/**
 * The files and connectors that a statement names, each opened once and before the build, which can then be
 * synchronous. A failure is kept until the build asks for that source: a name in WITH may hide it.
 */
export class Sources {
  private readonly outcomes = new Map<string, OpenedSource | SqlError>();

  static async open(roots: readonly (Query | Statement)[], environment: PlanEnvironment): Promise<Sources> {
    const sources = new Sources();
    for (const request of requestsIn(roots, environment)) {
      const key = keyOf(request);
      if (!sources.outcomes.has(key)) sources.outcomes.set(key, await attempt(request, environment));
    }
    return sources;
  }

  get(request: SourceRequest, span: Span): OpenedSource {
    const outcome = this.outcomes.get(keyOf(request)) as OpenedSource | SqlError;
    if (outcome instanceof SqlError) throw placeError(outcome, span);
    return outcome;
  }

  opened(): OpenedSource[] {
    return [...this.outcomes.values()].filter((outcome): outcome is OpenedSource => !(outcome instanceof SqlError));
  }
}

export const labelOf = (request: SourceRequest): string =>
  request.kind === 'file' ? request.path : request.table.name;

function keyOf(request: SourceRequest): string {
  const { options, ...rest } = request.kind === 'file' ? request : request.table;
  return JSON.stringify([rest, ...options]);
}

async function attempt(request: SourceRequest, environment: PlanEnvironment): Promise<OpenedSource | SqlError> {
  try {
    return {
      label: labelOf(request),
      source: await environment.openSource(request),
      asText: new Map(),
      borrowedTypes: new Map(),
    };
  } catch (error) {
    if (error instanceof SqlError && error.code !== 'cancelled') return error;
    throw error;
  }
}

/** In the order of the text, with those of views after. */
function requestsIn(roots: readonly AstNode[], environment: PlanEnvironment): SourceRequest[] {
  const requests: SourceRequest[] = [];
  const silent = { ...environment, onRespell: undefined };
  const views = new Set<View>();
  const search = (root: AstNode, place: PlanEnvironment): void => {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const found = unlessRefused(() => targetOf(node, place));
      if (found?.kind === 'view') views.add(found);
      else if (found) requests.push(found);
      const children = childrenOf(node);
      for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
    }
  };
  for (const root of roots) search(root, silent);
  // A set is also iterated over what is added on the way.
  for (const view of views) {
    unlessRefused(() => search(queryOfView(view), { ...silent, dialect: dialectOfView(view), strict: false }));
  }
  return requests;
}

function targetOf(node: AstNode, environment: PlanEnvironment): SourceRequest | View | undefined {
  if (node.kind === 'fileName') return fileRequestOf(node, environment);
  if (node.kind === 'tableFunction') return isRange(node) ? undefined : fileRequestOf(node, environment);
  if (node.kind !== 'tableName') return undefined;
  if (namesFile(node)) return fileRequestOf(node, environment);
  const object = findObject(node.name, environment);
  if (object?.kind === 'connector') return { kind: 'connector', table: object };
  return object?.kind === 'view' ? object : undefined;
}

/** The build meets the same fault again, and reports it in its place. */
function unlessRefused<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}
