// Builds dist/: the grammar and the kernels, then the bundles, and with --types the declarations too.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compileGrammar } from './compile-grammar.js';
import { compileKernels } from './compile-kernels.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

compileGrammar(root);
await compileKernels(root);
rmSync(`${root}dist`, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: { cli: 'src/shell/main.ts', index: 'src/index.ts', worker: 'src/batch/worker.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
  plugins: [
    {
      name: 'late-modules',
      setup: (bundler) =>
        bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
          kind === 'dynamic-import' && !existsSync(`${resolveDir}/${path.replace(/js$/, 'ts')}`)
            ? { external: true }
            : undefined,
        ),
    },
  ],
});

if (process.argv.includes('--types')) {
  const tsc = `${root}node_modules/typescript/bin/tsc`;
  const flags = ['--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: ['ignore', 2, 2] });
}
