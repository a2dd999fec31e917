// A stand-in for the SQL Gateway, for the faults that a real one will not produce on demand.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

const INT_COLUMN = { name: 'n', logicalType: { type: 'INTEGER', nullable: true } };

export function page(rows, { next = 1, columns = [INT_COLUMN], isQueryResult = true, kind = 'INSERT' } = {}) {
  return {
    resultType: next === null ? 'EOS' : 'PAYLOAD',
    resultKind: isQueryResult ? 'SUCCESS_WITH_CONTENT' : 'SUCCESS',
    isQueryResult,
    results: { columns, data: rows.map((fields) => ({ kind, fields })) },
    nextResultUri: next === null ? null : `/v2/sessions/s/operations/o/result/${next}?rowFormat=JSON`,
  };
}

export const END = page([], { next: null });
export const NOT_READY = { resultType: 'NOT_READY', nextResultUri: '/v2/sessions/s/operations/o/result/0' };

export const drop = (response) => response.destroy();
export const hang = () => {};
export const status = (code, body, headers) => (response) =>
  response.writeHead(code, headers).end(typeof body === 'object' ? JSON.stringify(body) : body);

const USUAL_ANSWERS = {
  api_versions: { versions: ['V1', 'V2', 'V3'] },
  sessions: { sessionHandle: 's' },
  statements: { operationHandle: 'o' },
  result: page([], { next: null, isQueryResult: false }),
};

/**
 * `answers` lists, for a kind of request, what it is answered in turn; the last answer then stays.
 * An answer is a body, or a function of the response.
 */
export async function standIn(answers = {}, makeServer = createServer) {
  const requests = [];
  const server = makeServer(async (request, response) => {
    const { method, url, headers } = request;
    const body = await json(request).catch(() => undefined);
    const kind = url.includes('/result/') ? 'result' : url.split('?')[0].split('/').at(-1);
    requests.push({ kind, method, url, headers, body });
    const turns = answers[kind] ?? [USUAL_ANSWERS[kind] ?? {}];
    const answer = turns[Math.min(sent(kind).length, turns.length) - 1];
    (typeof answer === 'function' ? answer : status(200, answer))(response);
  });
  const sent = (kind) => requests.filter((request) => request.kind === kind);
  const stop = () => server.close().closeAllConnections();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, sent, stop };
}
