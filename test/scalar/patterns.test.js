import { expect, test } from 'vitest';
import { vectorOf } from '../../src/columns/build.js';
import { readerOf } from '../../src/columns/vector.js';
import { likeMatcher, likeOperation } from '../../src/functions/patterns/like.js';
import { compileRegex } from '../../src/functions/patterns/regex.js';
import { randomFrom } from '../support/random.js';

test('LIKE agrees with the regular expression that it stands for', () => {
  const random = randomFrom(3);
  const word = (letters) => Array.from({ length: random.below(6) }, () => random.pick(letters)).join('');
  for (let round = 0; round < 1000; round++) {
    const pattern = word(['a', 'b', '😀', '%', '%', '_']);
    const texts = Array.from({ length: 12 }, () => word(['a', 'a', 'b', '😀', '\n']));
    const regex = new RegExp(`^${pattern.replaceAll('%', '.*').replaceAll('_', '.')}$`, 'su');
    const expected = texts.map((text) => regex.test(text));
    expect(texts.map(likeMatcher(pattern)), pattern).toEqual(expected);
    const { kernel } = likeOperation({ operator: 'LIKE', escapeMark: '', pattern }).routine;
    if (!kernel) continue;
    const read = readerOf(kernel([vectorOf('text', texts)], texts.length));
    expect(
      texts.map((_, row) => read(row)),
      pattern,
    ).toEqual(expected);
  }
});

test('patterns that would make a backtracking matcher run for years are answered', () => {
  const text = 'a'.repeat(100_000);
  expect(likeMatcher(`${'%a_'.repeat(200)}%b`)(text)).toBe(false);
  expect(compileRegex('(a+)+b').matcher(text).find()).toBe(false);
});
