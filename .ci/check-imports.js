// Fails if an import runs against the order of the stages, or if code outside the shell touches the terminal.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Each folder may import these, and whatever they may import. */
const MAY_IMPORT = {
  errors: [],
  types: ['errors'],
  syntax: ['errors'],
  columns: ['types'],
  runtime: ['columns'],
  functions: ['columns'],
  files: ['runtime'],
  dialect: ['functions', 'syntax'],
  catalog: ['files'],
  plan: ['dialect', 'catalog'],
  evaluate: ['plan'],
  optimize: ['evaluate'],
  batch: ['evaluate'],
  stream: ['evaluate'],
  gateway: ['plan'],
  session: ['optimize', 'batch', 'stream', 'gateway'],
  render: ['session'],
  shell: ['render'],
  'index.ts': ['session'],
};

const reaches = (from, to) => from === to || (MAY_IMPORT[from] ?? []).some((next) => reaches(next, to));

const source = fileURLToPath(new URL('../src', import.meta.url));
const folderOf = (path) => relative(source, path).split(sep)[0];

function faultsIn(file) {
  const text = readFileSync(file, 'utf8');
  const folder = folderOf(file);
  const imported = [...text.matchAll(/(?:from |import\(?\s*)'(\.[^']+)'/g)].map(([, path]) =>
    folderOf(join(dirname(file), path)),
  );
  const faults = imported.filter((target) => !reaches(folder, target)).map((target) => `imports ${target}/`);
  if (!(folder in MAY_IMPORT)) faults.push('is in a folder with no place in the order');
  if (folder !== 'shell' && /\bprocess\.(std(in|out|err)|exit)|\bconsole\./.test(text))
    faults.push('touches the terminal');
  return faults.map((fault) => `src/${relative(source, file)} ${fault}`);
}

const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts'));
const faults = files.flatMap((name) => faultsIn(join(source, name)));
console.log(faults.length > 0 ? faults.join('\n') : `Imports run one way in ${files.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
