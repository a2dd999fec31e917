// Runs a real Apache Flink on loopback: a job manager, task managers and the SQL Gateway.
//   node bin/dev/flink.js start [--task-managers N] [--port P]   installs on first use, and prints the gateway's URL
//   node bin/dev/flink.js stop                                   ends the processes that `start` began
// Needs Java 17, and pip and Maven to install. SETSQL_FLINK_DIR chooses the folder of the installation.
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';

const VERSION = '2.3.0';
const HOST = '127.0.0.1';
const SECONDS_TO_START = 300;
const SECONDS_TO_STOP = 20;

const root = process.env.SETSQL_FLINK_DIR ?? join(homedir(), '.cache', 'setsql', `flink-${VERSION}`);
const home = join(root, 'pyflink');
// Each checkout has a cluster of its own, so that one's `stop` leaves another's alone.
const runFolder = join(
  root,
  `run-${createHash('sha256')
    .update(import.meta.url)
    .digest('hex')
    .slice(0, 8)}`,
);
const pidFile = join(runFolder, 'pids.json');

function install() {
  if (existsSync(join(home, 'opt', `flink-sql-gateway-${VERSION}.jar`))) return;
  console.error(`Installing Flink ${VERSION} in ${root}`);
  const run = (command, ...args) => execFileSync(command, args, { stdio: ['ignore', 2, 2] });
  const pip = (name, target) =>
    run('pip', 'install', '--quiet', '--no-deps', '--upgrade', '--target', target, `${name}==${VERSION}`);
  // PyPI has the scripts in one package and the jars in another; only the gateway's jar must come from Maven.
  pip('apache-flink', join(root, 'scripts'));
  pip('apache-flink-libraries', root);
  cpSync(join(root, 'scripts', 'pyflink'), home, { recursive: true, force: false });
  const artifact = `org.apache.flink:flink-sql-gateway:${VERSION}`;
  run(
    'mvn',
    '--quiet',
    '--batch-mode',
    'dependency:copy',
    `-Dartifact=${artifact}`,
    `-DoutputDirectory=${join(home, 'opt')}`,
  );
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

function writeConfig({ gateway, rest, rpc }) {
  const stock = readFileSync(join(home, 'conf', 'config.yaml'), 'utf8');
  const settings = {
    'env.java.opts.all': /^\s+all: (--add-.*)$/m.exec(stock)[1],
    'jobmanager.bind-host': HOST,
    'jobmanager.rpc.address': HOST,
    'jobmanager.rpc.port': rpc,
    'jobmanager.memory.process.size': '1600m',
    'rest.address': HOST,
    'rest.bind-address': HOST,
    'rest.port': rest,
    'sql-gateway.endpoint.rest.address': HOST,
    'sql-gateway.endpoint.rest.bind-address': HOST,
    'sql-gateway.endpoint.rest.port': gateway,
    'taskmanager.bind-host': HOST,
    'taskmanager.host': HOST,
    'taskmanager.numberOfTaskSlots': 4,
    'taskmanager.memory.process.size': '3g',
    // A batch query with several shuffles runs out of network buffers on the defaults.
    'taskmanager.memory.network.fraction': 0.3,
    'taskmanager.network.sort-shuffle.min-buffers': 64,
  };
  cpSync(join(home, 'conf'), runFolder, { recursive: true });
  const lines = Object.entries(settings).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  writeFileSync(join(runFolder, 'config.yaml'), lines.join(''));
}

function launch(script, logName) {
  const log = openSync(join(runFolder, `${logName}.log`), 'w');
  const env = {
    ...process.env,
    FLINK_HOME: home,
    FLINK_CONF_DIR: runFolder,
    FLINK_LOG_DIR: runFolder,
    FLINK_PID_DIR: runFolder,
  };
  const child = spawn('bash', [join(home, 'bin', script), 'start-foreground'], {
    env,
    detached: true,
    stdio: ['ignore', log, log],
  });
  child.unref();
  return child.pid;
}

/** A process id may have gone to another program since it was noted. */
function isOurs(pid) {
  try {
    return execFileSync('ps', ['-ww', '-o', 'args=', '-p', String(pid)], { encoding: 'utf8' }).includes(home);
  } catch {
    return false;
  }
}

const runningPids = () => (existsSync(pidFile) ? JSON.parse(readFileSync(pidFile, 'utf8')).filter(isOurs) : []);

async function ask(port, path) {
  const reply = await fetch(`http://${HOST}:${port}${path}`, { signal: AbortSignal.timeout(5000) }).catch(() => {});
  return reply?.ok ? reply.json() : undefined;
}

async function start(taskManagers, port) {
  if (runningPids().length > 0) throw new Error('Flink is already running. Stop it first.');
  install();
  const [spare, rest, rpc] = await freePorts(3);
  const gateway = port ?? spare;
  rmSync(runFolder, { recursive: true, force: true });
  mkdirSync(runFolder, { recursive: true });
  writeConfig({ gateway, rest, rpc });
  const pids = [
    launch('jobmanager.sh', 'jobmanager'),
    ...Array.from({ length: taskManagers }, (_, i) => launch('taskmanager.sh', `taskmanager-${i + 1}`)),
    launch('sql-gateway.sh', 'gateway'),
  ];
  writeFileSync(pidFile, JSON.stringify(pids));
  for (let second = 0; second < SECONDS_TO_START && pids.every(isOurs); second++) {
    if ((await ask(rest, '/overview'))?.taskmanagers === taskManagers && (await ask(gateway, '/v1/info'))) {
      console.error(`Flink's web interface is at http://${HOST}:${rest}`);
      console.log(`http://${HOST}:${gateway}`);
      return;
    }
    await sleep(1000);
  }
  await stop();
  throw new Error(`Flink did not start. Its logs are in ${runFolder}`);
}

async function stop() {
  const signal = (name) => {
    // Each leads a process group, which also holds the JVM that its script started.
    for (const pid of runningPids()) process.kill(-pid, name);
  };
  signal('SIGTERM');
  for (let second = 0; second < SECONDS_TO_STOP && runningPids().length > 0; second++) await sleep(1000);
  signal('SIGKILL');
  rmSync(pidFile, { force: true });
}

try {
  const options = { 'task-managers': { type: 'string', default: '1' }, port: { type: 'string' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const counts = [values['task-managers'], values.port ?? '1'].every((text) => /^[1-9]\d*$/.test(text));
  if (positionals[0] === 'start' && counts)
    await start(Number(values['task-managers']), values.port && Number(values.port));
  else if (positionals[0] === 'stop') await stop();
  else throw new Error('Usage: node bin/dev/flink.js start [--task-managers N] [--port P] | stop');
} catch (error) {
  console.error(error.code === 'ENOENT' && error.path ? `${error.path} is needed, and was not found` : error.message);
  process.exitCode = 1;
}
