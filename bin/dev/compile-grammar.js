// Compiles grammar/*.ne to a TypeScript module, so that `tsc` checks every action's call into its builder.
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import nearley from 'nearley';
import compile from 'nearley/lib/compile.js';
import lint from 'nearley/lib/lint.js';
import language from 'nearley/lib/nearley-language-bootstrapped.js';

const START = 'statement';
const BUILTIN_ACTIONS = { id: 'undefined', nuller: 'undefined' };

export function compileGrammar(root) {
  const folder = join(root, 'grammar');
  const files = readdirSync(folder).filter((name) => name.endsWith('.ne'));
  const code = generateModule(files.sort().map((name) => readFileSync(join(folder, name), 'utf8')));
  const target = join(root, 'src/syntax/grammar.generated.ts');
  writeFileSync(`${target}.${process.pid}`, code);
  renameSync(`${target}.${process.pid}`, target);
}

/** Throws on what `nearleyc` only warns about, and on a rule that nothing uses. */
export function generateModule(sources) {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(language));
  // Naming a lexer makes nearley keep a quoted word as one terminal.
  const [definitions] = parser.feed(`@lexer tokens\n${sources.join('\n')}\n`).results;
  if (!definitions) throw new Error('The grammar ends in the middle of a rule');
  const grammar = compile(definitions, { args: [] });

  const warnings = unusedRules(grammar.rules).map((name) => `Rule \`${name}\` is never used.\n`);
  lint(grammar, { out: { write: (warning) => warnings.push(warning) } });
  if (warnings.length > 0) throw new Error(`The grammar has warnings:\n${warnings.join('')}`);

  return [
    '// Generated from grammar/*.ne by bin/dev/compile-grammar.js.',
    "import type { GrammarRule } from './grammar-rule.js';",
    ...grammar.body.map((code) => code.trim()),
    'export const RULES: readonly GrammarRule<any>[] = [',
    ...grammar.rules.map(ruleCode),
    '];\n',
  ].join('\n');
}

function unusedRules(rules) {
  const used = new Set([START, ...rules.flatMap((rule) => rule.symbols.filter((symbol) => symbol !== rule.name))]);
  return [...new Set(rules.map((rule) => rule.name))].filter((name) => !used.has(name));
}

function ruleCode({ name, symbols, postprocess }) {
  const action = postprocess?.builtin ? BUILTIN_ACTIONS[postprocess.builtin] : (postprocess?.trim() ?? 'undefined');
  if (!action) throw new Error(`\`:*\` and \`:+\` take quadratic time; use a list macro in ${name}`);
  return `  { name: ${JSON.stringify(name)}, symbols: [${symbols.map(symbolCode).join(', ')}], action: ${action} },`;
}

function symbolCode(symbol) {
  if (typeof symbol === 'string') return JSON.stringify(symbol);
  if (symbol.literal) return `{ type: ${JSON.stringify(symbol.literal)} }`;
  return `terminals.${symbol.token.match(/(\w+)\)$/)[1]}`;
}
