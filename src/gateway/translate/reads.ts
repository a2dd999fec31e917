import { namesFile } from '../../plan/build/from/file-requests.js';
import { isRange } from '../../plan/build/from/range.js';
import type { FileName, TableFunction, TableName } from '../../syntax/ast.js';
import { unquoteName } from '../../syntax/quote.js';
import { type AstNode, childrenOf } from '../../syntax/walk.js';
import { significantTokens } from './outline.js';

/** A relation that only setsql can read: a file, or `range(…)`. */
export type LocalRelation = FileName | TableFunction | TableName;

export interface Reads {
  /** The last parts of the names of tables and views. In SQL that setsql cannot parse, every name that may be one. */
  readonly names: ReadonlySet<string>;
  readonly relations: readonly LocalRelation[];
}

const BEFORE_TABLE = new Set(['FROM', 'JOIN', 'TABLE', 'LIKE', 'INTO', 'OVERWRITE', ',', '.']);

export function readsOf(root: AstNode, text: string): Reads {
  const names = new Set<string>();
  const relations: LocalRelation[] = [];
  const visit = (node: AstNode, hidden: readonly string[]): void => {
    if (isLocalRelation(node)) relations.push(node as LocalRelation);
    else if (node.kind === 'unsupported')
      for (const name of possibleTables(text.slice(node.span.start, node.span.end))) names.add(name);
    else if (node.kind === 'tableName') {
      const { text: name } = node.name[node.name.length - 1];
      if (node.name.length > 1 || !hidden.includes(name)) names.add(name);
    } else if (node.kind === 'with') {
      const visible = [...hidden];
      for (const table of node.tables) {
        visit(table.query, visible);
        visible.push(table.name.text);
      }
      visit(node.query, visible);
    } else for (const child of childrenOf(node)) visit(child, hidden);
  };
  const target = root.kind === 'explain' ? root.statement : root;
  if (target.kind === 'insert' || target.kind === 'truncate') names.add(target.table[target.table.length - 1].text);
  if (target.kind === 'showCreate') names.add(target.name[target.name.length - 1].text);
  visit(root, []);
  return { names, relations };
}

function isLocalRelation(node: AstNode): boolean {
  if (node.kind === 'tableFunction') return isRange(node) || /^read_(csv|json|parquet|file)$/i.test(node.name.text);
  return node.kind === 'fileName' || (node.kind === 'tableName' && namesFile(node) && /[./]/.test(node.name[1].text));
}

function possibleTables(sql: string): string[] {
  const tokens = significantTokens(sql);
  return tokens.flatMap(({ kind, text }, i) => {
    if (!BEFORE_TABLE.has(tokens[i - 1]?.type)) return [];
    return kind === 'word' ? text : kind === 'quotedName' ? unquoteName(text) : [];
  });
}
