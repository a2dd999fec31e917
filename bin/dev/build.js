// Builds dist/: the grammar and the kernels, then the bundles, and with --types the declarations too.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compileGrammar } from './compile-grammar.js';
import { compileKernels } from './compile-kernels.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

compileGrammar(root);
await compileKernels(root);
rmSync(join(root, 'dist'), { recursive: true, force: true });

const common = { absWorkingDir: root, bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };

// The shell and the worker are one file each, packages included, since finding and loading modules is most of a start.
const oneFile = {
  ...common,
  format: 'cjs',
  minifyWhitespace: true,
  legalComments: 'none',
  lineLimit: 200,
  metafile: true,
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': '__filename' },
};

const [shell] = await Promise.all([
  build({
    ...oneFile,
    entryPoints: ['src/shell/main.ts'],
    outfile: 'dist/cli.js',
    banner: { js: '(function (require, __filename) {' },
    footer: { js: '})' },
  }),
  build({ ...oneFile, entryPoints: ['src/batch/worker.ts'], outfile: 'dist/worker.cjs' }),
  build({
    ...common,
    entryPoints: ['src/index.ts'],
    outdir: 'dist',
    format: 'esm',
    splitting: true,
    packages: 'external',
  }),
]);
escapeToAscii(join(root, 'dist/cli.js'));
writeFileSync(join(root, 'dist/third-party-licenses.txt'), licensesOf(shell.metafile));

// The first run writes the code cache, so let it be a typical one.
const WARM_UP = `CREATE TABLE t(n INT, s STRING); INSERT INTO t VALUES (1, 'a'), (2, 'b'); CREATE VIEW v(n) AS VALUES (1);
  SELECT n + 1, s FROM t WHERE n IN (SELECT n FROM v) UNION SELECT 2, 'c' EXCEPT ALL TABLE t ORDER BY 1;`;
execFileSync(process.execPath, [join(root, 'bin/setsql.js')], { input: WARM_UP });

if (process.argv.includes('--types')) {
  const flags = ['--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types'];
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { cwd: root, stdio: ['ignore', 2, 2] });
}

/** ASCII loads without decoding. esbuild escapes strings, but leaves regular expressions as they are. */
function escapeToAscii(path) {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\u0080-\uffff]/g, escaped));
}

function licensesOf({ inputs }) {
  const folders = Object.keys(inputs).flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const licenses = [...new Set(folders)].sort().map((folder) => {
    const read = (name) => readFileSync(join(root, folder, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const texts = readdirSync(join(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
    return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
  });
  return licenses.join(`\n\n${'-'.repeat(80)}\n\n`);
}
