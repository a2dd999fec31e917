import { expect, test } from 'vitest';
import { History } from '../../src/shell/prompt/history.js';
import { maskSecrets } from '../../src/shell/prompt/secrets.js';
import { scratchFolder } from './run.js';

test.each([
  "WITH ('password' = 'hunter2', 'path' = 'kept')",
  "WITH ('s3.secret-key'\n=\n'it''s hunter2', 'path' = 'kept')",
  "WITH ('password' /* kept */ = 'hunter2')",
  `WITH ('properties.sasl.jaas.config' = 'Login required user="a" password="hunter2";', 'path' = 'kept')`,
  "WITH ('url' = 'jdbc:mysql://kept/db?user=a&password=hunter2&x=1')",
  "WITH ('uri' = 'mongodb://ann:hunter2@kept/db')",
  "WITH ('fs.azure.account.key.kept.net' = 'hunter2')",
  "WITH ('smtp.pass' = 'hunter2', 'ssl.key' = 'hunter2', 'path' = 'kept')",
  "WITH ('path' = 'kept', 'token' = 'hunter2",
  `USING jdbc OPTIONS (password 'a\\'hunter2', "apiKey" "hunter2", path 'kept')`,
  'SET fs.s3a.secret.key = a b,hunter2; SELECT kept',
  "-- 'password' = 'hunter2' kept",
])('masks %s', (text) => {
  const masked = maskSecrets(text);
  expect([masked.includes('hunter2'), masked.includes('kept')]).toEqual([false, true]);
});

test.each([
  "SELECT token, 'a' FROM secrets WHERE token = other.token AND `key` = 'b'",
  "SELECT * FROM 'passwords.csv' WHERE url = 'http://localhost:80/a@b'",
  "WITH ('key.format' = 'json')",
])('leaves %s', (text) => {
  expect(maskSecrets(text)).toBe(text);
});

test('a line that was cut short costs no other entry', (context) => {
  const path = `${scratchFolder(context, { history: '"a\\nb"\n"cut sho' })}/history`;
  new History(path).add('c');
  expect(new History(path).entries).toEqual(['a\nb', 'c']);
});

test('a history that cannot be saved says so once, and still serves this run', (context) => {
  const warnings = [];
  const history = new History(`${scratchFolder(context, { file: '' })}/file/history`, (text) => warnings.push(text));
  history.add('a');
  expect([history.entries, warnings.length]).toEqual([['a'], 1]);
});
