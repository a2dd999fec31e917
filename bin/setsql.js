#!/usr/bin/env node
// Starts the bundled shell from V8's code cache, which spares compiling it on every run.
// This file is CommonJS because starting Node's module loader costs as much again.
const { existsSync, readFileSync, renameSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const bundle = join(__dirname, '../dist/cli.js');
const cache = `${bundle}.${process.versions.v8}-${process.arch}.cache`;

function saveCache(script) {
  const draft = `${cache}.${process.pid}`;
  try {
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, cache);
  } catch {
    // A read-only installation only starts a little slower.
    if (existsSync(draft)) rmSync(draft);
  }
}

// Only a checkout can lack the bundle.
if (!existsSync(bundle)) {
  require('node:child_process').spawnSync(process.execPath, [join(__dirname, 'dev/ensure-built.js')], {
    stdio: ['ignore', 2, 2],
  });
}

const cached = existsSync(cache);
const script = new Script(readFileSync(bundle, 'latin1'), {
  filename: bundle,
  cachedData: cached ? readFileSync(cache) : undefined,
});
// At exit the cache also holds the functions that the run compiled.
if (!cached) process.once('exit', () => saveCache(script));
script.runInThisContext()(require, bundle);
