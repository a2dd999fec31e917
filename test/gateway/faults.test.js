import { expect, onTestFinished, test, vi } from 'vitest';
import { rowsOf } from '../../src/columns/batch.js';
import { Cluster } from '../../src/gateway/cluster.js';
import { Endpoint } from '../../src/gateway/endpoint.js';
import { drop, END, hang, NOT_READY, page, standIn, status } from './stand-in.js';

const IMPATIENT = { silence: 20_000, pauses: [1, 1], heartbeat: 20, farewell: 5000 };
const NOT_FOUND = status(404, { errors: ['Not found'] });
const NEVER = new AbortController().signal;

async function connect(url, { headers, patience, trace = false } = {}) {
  const cluster = await Cluster.open(new Endpoint(url, headers, { ...IMPATIENT, ...patience }), false, trace, NEVER);
  onTestFinished(() => cluster.close());
  return cluster;
}

async function query(cluster, { sql = 'SELECT 1', signal = NEVER } = {}) {
  const context = { signal, progress: { advance() {} } };
  const { batches } = await cluster.execute(sql, { streaming: false, waits: true }, context);
  const rows = [];
  for await (const batch of batches) rows.push(...rowsOf(batch));
  return rows;
}

const failureOf = (url, options) =>
  connect(url, options)
    .then((cluster) => query(cluster, options))
    .then(
      () => expect.unreachable(),
      (error) => error,
    );

test('every page is read, through not-ready, empty and lost ones', async () => {
  const cutOff = (response) =>
    response.writeHead(200, { 'content-length': 99 }).write('{"re', () => response.destroy());
  const result = [
    NOT_READY,
    page([[1]]),
    page([], { next: 2 }),
    drop,
    status(503),
    page([[2]], { next: 3 }),
    cutOff,
    END,
  ];
  const gateway = await standIn({ result });
  expect(await query(await connect(gateway.url))).toEqual([[1], [2]]);
  expect(
    gateway
      .sent('result')
      .map(({ url }) => /result\/(\d)/.exec(url)[1])
      .join(''),
  ).toBe('00122233');
  expect([gateway.sent('statements').length, gateway.sent('close').length]).toEqual([1, 1]);
});

test.each([
  ['a last page with rows and no next one', [{ ...page([[1]]), nextResultUri: null }]],
  ['an end mark with rows', [page([[1]], { next: null })]],
  ['a bare end mark', [page([[1]]), { resultType: 'EOS' }]],
  ['a first page with no columns', [{ ...page([]), results: { data: [] } }, page([[1]], { next: 2 }), END]],
  ['an error that passes', [status(500, { errors: ['Internal server error.'] }), page([[1]]), END]],
])('a result may have %s', async (_, result) => {
  const { url } = await standIn({ result });
  expect(await query(await connect(url))).toEqual([[1]]);
});

test('a page that is not ready says which to ask for next', async () => {
  const gateway = await standIn({ result: [{ ...NOT_READY, nextResultUri: 'result/7' }, END] });
  await query(await connect(gateway.url));
  expect(gateway.sent('result')[1].url).toContain('/result/7?');
});

test.each([
  [{ versions: ['V1', 'V2', 'V3'] }, '/v2/sessions'],
  [{ versions: ['v3'] }, '/v3/sessions'],
  [{ versions: ['V1'] }, '/v1/sessions'],
  [NOT_FOUND, '/v2/sessions'],
])('the API version is agreed from %j', async (answer, path) => {
  const gateway = await standIn({ api_versions: [answer] });
  await connect(gateway.url);
  expect(gateway.sent('sessions')[0].url).toBe(path);
});

test.each([
  ['dies in the middle of a result', { result: [page([[1]]), drop] }, 'closed the connection'],
  ['names no page to go on with', { result: [{ ...page([[1]]), nextResultUri: '/' }] }, 'not a result'],
  ['sends a row with no fields', { result: [page([null])] }, 'not a result'],
  ['sends a column with no type', { result: [page([], { columns: [{ name: 'n' }] })] }, 'not a result'],
  ['keeps failing', { result: [page([[1]]), status(500, { errors: ['Overloaded'] })] }, 'HTTP 500: Overloaded'],
  ['retracts in batch mode', { result: [page([[1]]), page([[1]], { kind: 'DELETE' })] }, 'changed a row'],
  ['sends something else', { result: [page([[1]]), { ok: true }] }, 'not a result'],
  ['sends a page of HTML', { result: [status(200, '<html>')] }, 'not JSON'],
  ['sends a row too short', { result: [page([[]]), END] }, 'does not fit its columns'],
  ['sends text for a number', { result: [page([['x']]), END] }, "for the INT column 'n'"],
  [
    'has lost the session',
    { result: [status(500, { errors: ["Session 's' does not exist."] })] },
    'no longer has this session',
  ],
  ['is a job manager', { api_versions: [NOT_FOUND], sessions: [NOT_FOUND] }, 'is not a Flink SQL Gateway'],
  ['is too new', { api_versions: [{ versions: ['V9'] }] }, 'no API version'],
  ['wants a token', { api_versions: [status(401)] }, 'denied access (HTTP 401)'],
])('a gateway that %s is named in an error', async (_, answers, words) => {
  const { url } = await standIn(answers);
  const { code, message } = await failureOf(url);
  expect(code).toBe('gateway');
  expect(message).toContain(`The gateway at ${url} `);
  expect(message).toContain(words);
});

test('a gateway that is down, and one that hangs', async () => {
  const down = await standIn();
  down.stop();
  expect((await failureOf(down.url)).message).toBe(`The gateway at ${down.url} refused the connection`);
  const { url } = await standIn({ api_versions: [hang] });
  expect((await failureOf(url, { patience: { silence: 50 } })).message).toContain(`${url} timed out`);
});

test.each([[drop], [status(503)]])('a statement is never sent twice', async (answer) => {
  const gateway = await standIn({ statements: [answer] });
  expect((await failureOf(gateway.url)).hint).toContain('not sent again');
  expect(gateway.sent('statements')).toHaveLength(1);
});

test('a base path and the headers go with every request, and the session beats and is closed', async () => {
  const gateway = await standIn({ result: [page([[1]]), END] });
  const cluster = await connect(`${gateway.url}/flink/`, { headers: { 'X-Token': 'sesame' } });
  await query(cluster);
  await vi.waitFor(() => expect(gateway.sent('heartbeat').length).toBeGreaterThan(1), 20_000);
  await cluster.close();
  expect(gateway.sent('s').map(({ method }) => method)).toEqual(['DELETE']);
  expect(
    gateway.requests.filter(({ url, headers }) => !url.startsWith('/flink/') || headers['x-token'] !== 'sesame'),
  ).toEqual([]);
});

test('secrets reach no message, and no other server', async () => {
  const other = await standIn();
  const echoing = await standIn({ result: [status(500, { errors: ['java.io.IOException: bad token sesame'] })] });
  const options = { headers: { Authorization: 'Bearer sesame' }, trace: true };
  const echoed = await failureOf(echoing.url, options);
  expect([echoed.message, echoed.notes[0].message].join()).not.toContain('sesame');

  const moved = await standIn({ api_versions: [status(307, '', { location: `${other.url}/api_versions` })] });
  const { message } = await failureOf(`${moved.url.replace('//', '//ana:sesame@')}?key=sesame`, options);
  expect(message).toBe(`The gateway at ${moved.url} answered HTTP 307`);
  expect(other.requests).toEqual([]);
});

test('cancelling closes the operation', async () => {
  const controller = new AbortController();
  const gateway = await standIn({ result: [page([[1]]), () => controller.abort()] });
  expect((await failureOf(gateway.url, { signal: controller.signal })).name).toBe('AbortError');
  expect([gateway.sent('cancel').length, gateway.sent('close').length]).toEqual([1, 1]);
});

test('numbers stay exact, and digits inside text stay text', async () => {
  const columns = [
    { name: 'a', logicalType: { type: 'BIGINT' } },
    { name: 'b', logicalType: { type: 'DECIMAL', precision: 38, scale: 10 } },
    { name: 'c', logicalType: { type: 'VARCHAR', length: 9 } },
  ];
  const body = JSON.stringify(page([['A', 'B', '\\"-1\\']], { columns })).replace('"A","B"', '9007199254740993,1E+2');
  const { url } = await standIn({ result: [status(200, body), END] });
  expect(await query(await connect(url))).toEqual([[9007199254740993n, 10n ** 12n, '\\"-1\\']]);
});

test('nested values that come only as JSON are printed', async () => {
  const columns = [{ name: 'a', logicalType: { type: 'ARRAY' } }];
  const { url } = await standIn({ result: [page([[[{ k: 1 }, null]]], { columns, next: null })] });
  expect(await query(await connect(url))).toEqual([['[{k=1}, NULL]']]);
});

test('a stack trace becomes its root cause and a place', async () => {
  const trace = [
    '<Exception on server side:',
    'org.apache.flink.table.gateway.api.utils.SqlGatewayException: Failed to fetchResults.',
    '\tat org.apache.flink.Handler.run(Handler.java:91)',
    "Caused by: org.apache.calcite.runtime.CalciteContextException: From line 2, column 3 to line 2, column 5: Column 'foo' not found",
    '\t... 7 more',
    "Caused by: org.apache.calcite.sql.validate.SqlValidatorException: Column 'foo' not found",
    '\tat java.base/java.lang.Thread.run(Thread.java:840)',
    '\nEnd of exception on server side>',
  ].join('\n');
  const { url } = await standIn({ result: [status(500, { errors: ['Internal server error.', trace] })] });
  const error = await failureOf(url, { sql: 'SELECT\r\n  foo' });
  expect(error).toMatchObject({ message: "Flink: Column 'foo' not found", span: { start: 10, end: 13 }, notes: [] });
  expect((await failureOf(url, { trace: true })).notes[0].message).toContain('Thread.java:840');
});

test.each([
  ['TableException: outer\n\tat a.B.c(B.java:1)\nCaused by: SqlValidatorException: inner', 'Flink: inner'],
  ['It threw an IOException\n\tat a.B.c(B.java:1)', 'Flink: It threw an IOException'],
])('a trace in another form loses its frames too', async (trace, message) => {
  const { url } = await standIn({ result: [status(500, { errors: [trace] })] });
  expect((await failureOf(url)).message).toBe(message);
});
