// Derives statements from the grammar itself, with keywords for names, and damages some of them.
// FUZZ_SECONDS makes it run for that long, and FUZZ_SEED starts it elsewhere.
import { expect, test } from 'vitest';
import { SqlError } from '../../src/errors/sql-error.js';
import { RULES } from '../../src/syntax/grammar.generated.js';
import { tokenize } from '../../src/syntax/lexer.js';
import { ScriptSplitter, splitScript } from '../../src/syntax/split.js';
import { randomFrom } from '../support/random.js';
import { parseChecked } from './invariants.js';
import { FLINK, SPARK } from './support.js';

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 1);
const SHORT_RUN = 1200;

const SPELLED = [...new Set(RULES.flatMap((rule) => rule.symbols.flatMap((symbol) => symbol.type ?? [])))];
const PLAIN = ['a', 'b', 't', '`x y`', 'INT', 'DATE', 'DAY', 'hours', '1', '2.5e3', '7L', "'s'", "'it''s'", "X'ab'"];
const NOISE = [
  "'",
  '"',
  '`',
  '\\',
  '/*',
  '*/',
  '--',
  '\n',
  '\0',
  '\ud800',
  '€',
  '中',
  '1.',
  '.e',
  'r',
  'U&',
  '[',
  '->',
];
const TOKENS = [...SPELLED, ...PLAIN].map((text) => tokenize(text, FLINK)[0]);

const alternatives = new Map(RULES.map(({ name }) => [name, RULES.filter((rule) => rule.name === name)]));
const heights = leastHeights();

/** For each rule, the height of its smallest derivation. Choosing by it ends the recursion. */
function leastHeights() {
  const byRule = new Map();
  const byName = new Map();
  for (let height = 0; byRule.size < RULES.length; height++) {
    const ready = (rule) => !byRule.has(rule) && rule.symbols.every((s) => typeof s !== 'string' || byName.has(s));
    for (const rule of RULES.filter(ready)) {
      byRule.set(rule, height);
      byName.set(rule.name, height);
    }
  }
  return byRule;
}

function derive(symbol, random, words, budget) {
  if (typeof symbol !== 'string') {
    const fitting = symbol.type ? [] : TOKENS.filter(symbol.test).map((token) => token.text);
    const plain = fitting.filter((text) => PLAIN.includes(text));
    const choices = plain.length > 0 && random.chance(0.6) ? plain : fitting;
    words.push(symbol.type ?? (choices.length > 0 ? random.pick(choices) : ''));
    return;
  }
  const rules = alternatives.get(symbol);
  const lowest = Math.min(...rules.map((rule) => heights.get(rule)));
  const free = budget.choices > 0 && random.chance(rules.length > 2 ? 0.6 : 0.35);
  const rule = random.pick(free ? rules : rules.filter((other) => heights.get(other) === lowest));
  if (heights.get(rule) > lowest) budget.choices--;
  for (const part of rule.symbols) derive(part, random, words, budget);
}

function randomStatement(random) {
  const start = random.pick(['statement', 'definition', 'change', 'query', 'query', 'selectList', 'joined']);
  const words = { selectList: ['SELECT'], joined: ['SELECT * FROM'] }[start] ?? [];
  derive(start, random, words, { choices: random.pick([3, 8, 25]) });
  while (random.chance(0.3)) {
    const added = random.pick([[], [random.pick(NOISE)], [random.pick(SPELLED)], [random.pick(words) ?? '']]);
    words.splice(random.below(words.length + 1), random.below(2), ...added);
  }
  return words.join(random.chance(0.95) ? ' ' : '');
}

function parses(text, options) {
  try {
    parseChecked(text, options);
    return true;
  } catch (error) {
    const clean = error instanceof SqlError && error.code !== 'internal' && error.span.end <= text.length;
    if (!clean) throw new Error(`Fault on: ${text}`, { cause: error });
    return false;
  }
}

function splitInPieces(script, options, random) {
  const splitter = new ScriptSplitter(() => options);
  const statements = [];
  for (let at = 0; at < script.length; ) {
    const piece = script.slice(at, at + 1 + random.below(9));
    statements.push(...splitter.push(piece));
    at += piece.length;
  }
  return [...statements, ...splitter.end()];
}

test('any text gives one tree or a clean error, and splits alike in any pieces', {
  timeout: (SECONDS + 120) * 1000,
}, () => {
  const deadline = Date.now() + SECONDS * 1000;
  let tried = 0;
  let parsed = 0;
  for (; tried < SHORT_RUN || Date.now() < deadline; tried++) {
    const random = randomFrom(FIRST_SEED + tried);
    const options = random.pick([FLINK, SPARK]);
    const text = randomStatement(random);
    if (parses(text, options)) parsed++;
    const script = `${text};\r\n${text}`;
    expect(splitInPieces(script, options, random)).toEqual(splitScript(script, options));
  }
  if (SECONDS > 0) console.log(`${tried} texts, of which ${parsed} parsed`);
  expect(parsed).toBeGreaterThan(tried / 3);
});
