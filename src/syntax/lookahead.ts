import type nearley from 'nearley';
import type { Terminal } from './grammar-rule.js';
import type { Token } from './lexer.js';

type Rule = nearley.Rule;
export type RulesByName = Record<string, Rule[]>;

/**
 * nearley predicts every alternative of a rule, whatever comes next. This finds the few that can start with
 * a given token, which saves most of its work.
 */
export class Lookahead {
  private readonly nullable = new Set<Rule>();
  /** For a rule's name or a terminal, the rules that may start with it. */
  private readonly ledBy = new Map<string | Terminal, Rule[]>();

  constructor(rules: readonly Rule[]) {
    const nullableNames = new Set<string>();
    for (let known = -1; known < this.nullable.size; ) {
      known = this.nullable.size;
      for (const rule of rules) {
        if (!rule.symbols.every((symbol) => nullableNames.has(symbol))) continue;
        this.nullable.add(rule);
        nullableNames.add(rule.name);
      }
    }
    for (const rule of rules) {
      for (const symbol of rule.symbols) {
        if (!this.ledBy.get(symbol)?.push(rule)) this.ledBy.set(symbol, [rule]);
        if (!nullableNames.has(symbol)) break;
      }
    }
  }

  rulesBefore(token: Token | undefined): RulesByName {
    const rules = new Set(this.nullable);
    const leaders = new Set<string | Terminal>();
    for (const symbol of this.ledBy.keys()) {
      if (token && typeof symbol !== 'string' && matches(symbol, token)) leaders.add(symbol);
    }
    for (const leader of leaders) {
      for (const rule of this.ledBy.get(leader) ?? []) {
        rules.add(rule);
        leaders.add(rule.name);
      }
    }
    const byName: RulesByName = Object.create(null);
    for (const rule of rules) if (!byName[rule.name]?.push(rule)) byName[rule.name] = [rule];
    return byName;
  }
}

function matches(terminal: Terminal, token: Token): boolean {
  return 'type' in terminal ? terminal.type === token.type : terminal.test(token);
}
