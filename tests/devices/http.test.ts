import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { text } from 'node:stream/consumers';
import { LOOPBACK, listen } from '@fleetglass/launcher/simulators/listener';
import { expect, test } from '@jest/globals';
import { failure, status, useBench } from './bench.ts';
import { selfSigned } from './simulators/certificate.ts';

const { component, shipped, start } = useBench();

async function startWeb(answer = (_request, response) => response.end('{"ok": true}')) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    requests.push({ method, url, headers, body: await text(request) });
    answer(request, response);
  });
  const listener = await start(listen(server));
  return { ...listener, requests, url: `http://${LOOPBACK}:${listener.port}` };
}

test('reads values and a table from JSON', async () => {
  const body = {
    celsius: 20,
    fans: [
      { id: 1, rpm: 900 },
      { id: 'rear', rpm: 0 },
    ],
  };
  const { port, requests } = await startWeb((_, response) => response.end(JSON.stringify(body)));
  const request = { protocol: 'http', url: 'http://{{ inputs.host }}:{{ inputs.port }}/status' };
  const tables = [{ rows: 'reply.json.fans', instance: 'row.id', values: { rpm: 'row.rpm' } }];
  expect(
    await component({ host: LOOPBACK, port }).poll(request, { f: 'reply.json.celsius * 9 / 5 + 32' }, { tables }),
  ).toEqual({
    ...status(true, 'ok'),
    f: 68,
    'rpm/1': 900,
    'rpm/rear': 0,
  });
  expect(requests).toMatchObject([{ method: 'GET', url: '/status' }]);
});

test('keeps values as data in the path, the query and the body, and drops absent ones', async () => {
  const { url, requests } = await startWeb();
  const args = { name: 'a b?c#d%2e', text: '"}, &x=1/{{ args.name }}', level: 3, on: true };
  const device = component({ base: `${url}/api/` });
  const request = {
    protocol: 'http',
    method: 'PUT',
    url: '{{ inputs.base }}/zones/{{ args.name }}?gone={{ inputs.absent }}&q={{ args.text }}',
    headers: { 'X-Zone': 'zone {{ args.name }}', 'X-Gone': '{{ inputs.absent }}' },
    bearer: '{{ inputs.absent }}',
  };
  const json = {
    text: '{{ args.text }}',
    level: '{{ args.level }}',
    deep: ['{{ args.on }}', '#{{ args.level }}'],
    gone: '{{ inputs.absent }}',
  };
  await device.run({ ...request, json }, args);
  await device.run({ ...request, form: { text: '{{ args.text }}', gone: '{{ inputs.absent }}' } }, args);
  const [first, second] = requests;
  const sent = new URL(first.url, url);
  expect(sent.pathname).toBe('/api/zones/a%20b%3Fc%23d%252e');
  expect([...sent.searchParams]).toEqual([['q', args.text]]);
  expect(JSON.parse(first.body)).toEqual({ text: args.text, level: 3, deep: [true, '#3'] });
  expect(first.headers).toMatchObject({ 'x-zone': `zone ${args.name}`, 'content-type': 'application/json' });
  expect(Object.keys(first.headers).filter((name) => ['x-gone', 'authorization'].includes(name))).toEqual([]);
  expect([...new URLSearchParams(second.body)]).toEqual([['text', args.text]]);
});

test.each([
  [{ path: '/zones/{{ args.x }}/mute' }, '..'],
  [{ path: '/zones/{{ args.x }}/mute' }, '../reset'],
  [{ path: '/zones/{{ args.x }}/mute' }, '..\\reset'],
  [{ path: '/zones/{{ args.x }}' }, ''],
  [{ headers: { 'X-Name': '{{ args.x }}' } }, 'a\r\nX-Admin: 1'],
  [{ headers: { 'X-Name': '{{ args.x }}' } }, '☃'],
  [{ bearer: '{{ args.x }}' }, 'a\nb'],
  [{ username: '{{ args.x }}' }, 'admin:guess'],
  [{ body: '<name>{{ args.x }}</name>' }, '</name><reset/>'],
])('in %j refuses %j, and sends nothing', async ({ path = '/', ...rest }, x) => {
  const { url, requests } = await startWeb();
  const request = { protocol: 'http', method: 'POST', url: url + path, ...rest };
  await expect(component().run(request, { x })).rejects.toMatchObject(failure('invalid_input'));
  expect(requests).toEqual([]);
});

test('an input for the host cannot bring a path, and a URL must be HTTP', async () => {
  const { port, requests } = await startWeb();
  const poll = (url, x) => component({ x }).poll({ protocol: 'http', url });
  expect(await poll('http://{{ inputs.x }}/status', `${LOOPBACK}:${port}/reset?`)).toEqual(
    status(false, 'invalid_input'),
  );
  expect(await poll('{{ inputs.x }}', `ftp://${LOOPBACK}:${port}/`)).toEqual(status(false, 'invalid_input'));
  expect(requests).toEqual([]);
});

test('sends credentials, says when they are refused, and masks them in an echo', async () => {
  const basic = `Basic ${btoa('admin:right-one')}`;
  const { url } = await startWeb(({ headers }, response) =>
    response
      .writeHead(headers.authorization === basic ? 200 : 401, { 'set-cookie': 'session=1' })
      .end(headers.authorization),
  );
  const request = { protocol: 'http', url, username: 'admin', password: '{{ inputs.password }}' };
  const result = await component({}, { password: 'right-one' }).run(request);
  expect(result).toMatchObject({ status: 200, text: 'Basic ***' });
  expect(result.headers).not.toHaveProperty('set-cookie');
  expect(await component({}, { password: 'wrong' }).poll(request)).toEqual(status(true, 'unauthorized: HTTP 401'));
});

test('follows a redirect only for a poll, only within the origin, and not for ever', async () => {
  const elsewhere = await startWeb();
  const targets = { '/near': '/end', '/far': elsewhere.url, '/loop': '/loop' };
  const { url, requests } = await startWeb((request, response) =>
    targets[request.url] ? response.writeHead(307, { location: targets[request.url] }).end() : response.end(),
  );
  const request = (path) => ({ protocol: 'http', url: url + path, bearer: 'token' });
  await expect(component().run(request('/near'))).rejects.toMatchObject(failure('refused', 'HTTP 307'));
  expect(requests).toHaveLength(1);
  expect(await component().poll(request('/near'))).toEqual(status(true, 'ok'));
  expect(await component().poll(request('/far'))).toEqual(status(true, 'refused: HTTP 307'));
  expect(await component().poll(request('/loop'))).toEqual(status(true, 'refused: HTTP 307'));
  expect(elsewhere.accepted()).toBe(0);
});

test('leaves out of a result what is too large for it', async () => {
  const { url } = await startWeb((_, response) => response.end('x'.repeat(100_000)));
  expect(await component().run({ protocol: 'http', url })).toMatchObject({ status: 200, omitted: ['text'] });
});

test('http-service reports the status and health of any answer', async () => {
  const { url } = await startWeb(({ headers }, response) =>
    response.writeHead(headers.authorization === 'Bearer t0ken' ? 200 : 503).end('all is well'),
  );
  const poll = (inputs, token = 't0ken') => shipped('http-service', { url, ...inputs }, { token }).poll();
  expect(await poll({})).toEqual({
    ...status(true, 'ok'),
    healthy: true,
    status_code: 200,
    latency: expect.any(Number),
  });
  expect(await poll({ contains: 'splendid' })).toMatchObject({ healthy: false, status_code: 200 });
  expect(await poll({}, 'other')).toMatchObject({ reachable: true, healthy: false, status_code: 503 });
});

test('verifies TLS unless it is told not to', async () => {
  const { port } = await start(listen(createTlsServer(await selfSigned(), (_, response) => response.end())));
  const url = `https://${LOOPBACK}:${port}/`;
  expect(await component().poll({ protocol: 'http', url })).toEqual(status(true, 'untrusted'));
  expect(await shipped('http-service', { url }).poll()).toEqual(status(true, 'untrusted'));
  expect(await shipped('http-service', { url, verify_tls: false }).poll()).toMatchObject({ healthy: true });
});
