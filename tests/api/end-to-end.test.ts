import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { alarmOperations } from '@fleetglass/contracts';
import { Webhook } from 'standardwebhooks';
import { eventually } from '../support/eventually.ts';
import { startSystem } from '../support/system.ts';
import { busTransport } from '../support/transports.ts';

const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
const [webhooks, spans] = [[], []];
let system, receiver, bus;

beforeAll(async () => {
  receiver = createServer(async (request, response) => {
    const body = await text(request);
    if (request.url === '/hook') webhooks.push({ body, headers: request.headers });
    else
      spans.push(
        ...JSON.parse(body).resourceSpans.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans)),
      );
    response.end('{}');
  });
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${receiver.address().port}`,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
    OTEL_BSP_SCHEDULE_DELAY: '100',
  };
  system = await startSystem({ env });
  bus = await busTransport(system.connection);
});
afterAll(async () => {
  await bus?.close();
  await system?.stop();
  receiver.close().closeAllConnections();
});

test('a breach reaches a webhook in one trace, and an outside bus client acknowledges it within its scope', async () => {
  const { api } = system;
  for (const name of ['floor-3', 'floor-4']) await api.post('/locations', { name });
  await api.post('/components', { name: 'amp-1', location: 'floor-3' });
  await api.post('/rules/alarm', { name: 'too-hot', key: 'temperature', fire: 'value > 65' });
  const { secret } = (
    await api.post('/rules/action', {
      name: 'page',
      webhook: { url: `http://127.0.0.1:${receiver.address().port}/hook` },
    })
  ).body;
  const headers = { traceparent: `00-${traceId}-00f067aa0ba902b7-01`, 'X-Corr-ID': 'heat-wave' };
  await api.post('/telemetry:push', { samples: [{ component: 'amp-1', key: 'temperature', value: 70 }] }, { headers });

  await eventually(() => expect(webhooks).toHaveLength(1));
  const [{ id }] = await api.all('/alarms');
  expect(JSON.stringify(new Webhook(secret).verify(webhooks[0].body, webhooks[0].headers))).toContain(id);

  const [elsewhere, viewer, helpdesk] = await Promise.all(
    [['operator', 'floor-4'], ['viewer'], ['operator', 'floor-3']].map((grant) => system.principalWith(...grant)),
  );
  const ack = async ({ token }) => (await bus.call(alarmOperations.ack, { id }, { token })).status;
  expect([await ack({}), await ack(viewer), await ack(elsewhere), await ack(helpdesk)]).toEqual([401, 403, 404, 200]);
  expect(await api.all(`/audit?order_by=at&filter=resource_id == '${id}'`)).toMatchObject([
    { event: 'opened', actor: 'system', correlation_id: 'heat-wave' },
    { operation: 'alarm.ack', actor: helpdesk.name, before: { acked_by: null }, after: { acked_by: helpdesk.name } },
  ]);

  await eventually(() => {
    const trace = spans.filter((span) => span.traceId === traceId);
    const chain = [];
    for (
      let span = trace.find(({ name }) => name === 'action reads FG_RECORDS');
      span;
      span = trace.find(({ spanId }) => spanId === span.parentSpanId)
    ) {
      chain.unshift(span.name);
    }
    expect(chain).toEqual([
      'POST telemetry.push',
      'telemetry.push',
      'alarm reads FG_SAMPLES',
      'action reads FG_RECORDS',
    ]);
  });
});
