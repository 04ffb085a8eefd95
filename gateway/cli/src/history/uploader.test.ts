import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterEach, expect, test } from '@jest/globals';
import { Api } from '../server/api.ts';
import { Tally } from './tally.ts';
import { Uploader } from './uploader.ts';

let server: Server;
afterEach(() => server.close().closeAllConnections());

/** Uploads to a server that first fails in the given ways, and then accepts everything. */
async function upload(samples, failures = []) {
  const seen = { requests: [], waitsMs: [], tally: new Tally() };
  server = createServer(async (request, response) => {
    const body = await json(request);
    const failure = failures.shift();
    if (failure === 'reset') return request.socket.destroy();
    if (failure) return response.writeHead(failure, failure === 429 ? { 'retry-after': '7' } : {}).end();
    seen.requests.push({ bytes: Number(request.headers['content-length']), times: body.samples.map(({ ts }) => ts) });
    response.end(JSON.stringify({ accepted: body.samples.length, rejected: [] }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const target = { url: `http://127.0.0.1:${server.address().port}`, token: 'test' };
  const uploader = new Uploader(new Api(target, { sleep: async (ms) => seen.waitsMs.push(ms) }), seen.tally);
  await uploader.add(samples);
  await uploader.flush();
  return seen;
}

const series = (length, value) => Array.from({ length }, (_, tsMs) => ({ component: 'a', key: 'k', tsMs, value }));

test('keeps requests in order, and within both limits', async () => {
  const samples = [...series(15_000, 1), ...series(1000, '€'.repeat(1000))];
  const { requests, tally } = await upload(samples);
  expect(requests.flatMap(({ times }) => times)).toEqual(samples.map(({ tsMs }) => tsMs));
  expect(Math.max(...requests.map(({ times }) => times.length))).toBe(10_000);
  expect(Math.max(...requests.map(({ bytes }) => bytes))).toBeLessThan(900_000);
  expect(tally.accepted).toBe(16_000);
});

test('tries again after passing failures, and counts once', async () => {
  const { waitsMs, tally } = await upload(series(2, 1), [503, 'reset', 429, 504]);
  expect([waitsMs, tally.accepted]).toEqual([[250, 500, 7000, 2000], 2]);
});

test('gives up in the end', async () => {
  await expect(upload(series(1, 1), Array(10).fill(503))).rejects.toThrow('answered 503');
});

test('does not repeat a refusal', async () => {
  await expect(upload(series(1, 1), [401])).rejects.toThrow('answered 401');
});
