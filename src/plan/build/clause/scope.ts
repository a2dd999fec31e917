import type { QualifiedName } from '../../../syntax/ast.js';
import type { Column, Plan } from '../../nodes.js';
import type { Rules } from '../../scalar/rules.js';
import { isInNamespace } from '../lookup.js';
import { foldCase } from '../names.js';

export interface ScopeColumn {
  readonly name: string;
  readonly column: Column;
  /** The name or alias of its table. */
  readonly table?: string;
  /** One side's own copy of a USING column, which only `t.k` and `t.*` reach. */
  readonly qualifiedOnly?: boolean;
  /** Set on the one column that a join makes of two. */
  readonly merged?: 'byLastUsing' | 'otherwise';
}

/** A plan, and the names by which a query reads its columns. */
export interface NamedPlan {
  readonly plan: Plan;
  readonly columns: readonly ScopeColumn[];
}

/** `exact` compares names letter for letter. */
export type Matching = 'exact' | 'anyCase';

/** The columns that a clause can name. */
export class Scope {
  readonly columns: ScopeColumn[] = [];
  private readonly byName = new Map<string, ScopeColumn[]>();

  constructor(columns: readonly ScopeColumn[] = []) {
    for (const column of columns) this.add(column);
  }

  add(column: ScopeColumn): void {
    this.columns.push(column);
    const key = foldCase(column.name);
    const namesakes = this.byName.get(key);
    if (namesakes) namesakes.push(column);
    else this.byName.set(key, [column]);
  }

  find(name: QualifiedName, matching: Matching, rules: Rules): readonly ScopeColumn[] {
    const { text } = name[name.length - 1];
    const named = (this.byName.get(foldCase(text)) ?? []).filter((found) => same(found.name, text, matching));
    return within(named, name.slice(0, -1), matching, rules);
  }

  /** What `*` or `t.*` stands for. */
  expand(qualifier: QualifiedName, matching: Matching, rules: Rules): readonly ScopeColumn[] {
    return within(this.columns, qualifier, matching, rules);
  }
}

export function scopeColumnsOf(schema: readonly Column[], table?: string): ScopeColumn[] {
  return schema.map((column) => ({ name: column.name, column, table }));
}

const same = (a: string, b: string, matching: Matching): boolean =>
  a === b || (matching === 'anyCase' && foldCase(a) === foldCase(b));

function within(
  columns: readonly ScopeColumn[],
  qualifier: QualifiedName,
  matching: Matching,
  rules: Rules,
): readonly ScopeColumn[] {
  if (qualifier.length === 0) return columns.filter(({ qualifiedOnly }) => !qualifiedOnly);
  if (!isInNamespace(qualifier, rules)) return [];
  const { text } = qualifier[qualifier.length - 1];
  return columns.filter(({ table }) => table !== undefined && same(table, text, matching));
}
