import { once } from 'node:events';
import { createServer } from 'node:http';
import { httpClient } from './http.ts';

const paths = [];
const server = createServer((request, response) => {
  paths.push(request.url);
  if (request.url === '/moved') response.writeHead(307, { location: '/elsewhere' }).end();
  if (request.url === '/reset') request.socket.destroy();
  // Neither of these bodies ever ends.
  if (request.url === '/flood') response.writeHead(200).write(Buffer.alloc(1024 * 1024));
  if (request.url === '/drip') response.writeHead(200).write('.');
});
const [patient, hasty] = [httpClient(120_000), httpClient(1000)];
const post = (client, path) =>
  client.post(
    { url: `http://127.0.0.1:${server.address().port}${path}`, headers: {}, body: '{}' },
    new AbortController().signal,
  );

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(async () => {
  await Promise.all([patient.close(), hasty.close()]);
  server.close().closeAllConnections();
});

test('a redirect is not followed', async () => {
  expect(await post(patient, '/moved')).toMatchObject({ status: 307 });
  expect(paths).not.toContain('/elsewhere');
});

test('only the start of a long body is read', async () => {
  expect(await post(patient, '/flood')).toMatchObject({ status: 200 });
});

test('silence times out, and a body that stalls does not spoil its status', async () => {
  expect(await Promise.all([post(hasty, '/silent'), post(hasty, '/drip')])).toMatchObject([
    { failure: 'timeout' },
    { status: 200 },
  ]);
});

test('a broken connection gives a code and no address', async () => {
  expect(await post(patient, '/reset')).toEqual({ failure: 'unreachable', code: expect.stringMatching(/^[A-Z_]+$/) });
});
