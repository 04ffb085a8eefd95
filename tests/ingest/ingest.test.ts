import { gzipSync } from 'node:zlib';
import { MAX_INGEST_BYTES, MAX_INGEST_SAMPLES, sampleStream } from '@fleetglass/contracts';
import { InfluxDB, Point } from '@influxdata/influxdb-client';
import { jetstreamManager } from '@nats-io/jetstream';
import { OTLPMetricExporter as JsonExporter } from '@opentelemetry/exporter-metrics-otlp-http';
import { OTLPMetricExporter as ProtoExporter } from '@opentelemetry/exporter-metrics-otlp-proto';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { AggregationTemporality, AggregationType, MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import fc from 'fast-check';
import snappy from 'snappyjs';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { startSystem } from '../support/system.ts';
import { attributes, decode, encode, exportRequest, sendersTo, timeSeries, writeRequest } from './senders.ts';

const T0 = Date.UTC(2026, 0, 5, 10);
const NANOS = `${T0}000000`;
const GZIP = { 'Content-Encoding': 'gzip' };

let system, send;
let made = 0;

beforeAll(async () => {
  system = await startSystem();
  send = sendersTo(system.url, system.token);
});
afterAll(() => system?.stop());

const create = async (fields = {}) =>
  succeeded(await system.api.post('/components', { name: `c-${++made}`, ...fields })).name;

async function history(query, family = 'metric') {
  const items = await system.api.all(`/datapoints/${family}?${new URLSearchParams(query)}`);
  return items.map(({ ts, value }) => [Date.parse(ts) - T0, value]);
}

/** Every series of the component, as `key{instance}`, with its latest value. */
const expectLatest = (component, expected) =>
  eventually(async () => {
    const { columns, rows } = succeeded(await system.api.get(`/views/latest:run?component=${component}`));
    const cell = (row, wanted) => row[columns.findIndex(({ name }) => name === wanted)];
    const entries = rows.map((row) => [`${cell(row, 'key')}{${cell(row, 'instance') ?? ''}}`, cell(row, 'value')]);
    expect(Object.fromEntries(entries)).toEqual(expected);
  });

const gauge = (name, ...points) => ({
  name,
  gauge: { dataPoints: points.map((point) => ({ timeUnixNano: NANOS, ...point })) },
});

/** The same one sample by each protocol. */
const oneSample = (senders, host) =>
  Promise.all([
    senders.prometheus(writeRequest(timeSeries({ __name__: 'p', instance: host }, [[T0, 1]]))),
    senders.influx(`i,host=${host} v="${'x'.repeat(1000)}" ${NANOS}`),
    senders.otlpJson(JSON.stringify(exportRequest({ 'host.name': host }, gauge('o', { asDouble: 1 })))),
  ]);

describe('remote write', () => {
  test('labels become component, key and instance, and a native histogram its count and sum', async () => {
    const host = await create();
    const reply = await send.prometheus(
      writeRequest(
        timeSeries({ __name__: 'up', instance: `${host}:9100`, job: 'node' }, [[T0, 1]]),
        timeSeries({ job: 'node', instance: `${host}:9200`, __name__: 'up', empty: '' }, [[T0, 0]]),
        timeSeries({ __name__: 'up', component: host, instance: 'proxy:9116' }, [[T0, 2]]),
        {
          ...timeSeries({ __name__: 'wait', instance: host }),
          histograms: [
            { countInt: 3, sum: 1.5, positiveDeltas: [1, 1], timestamp: T0 },
            { sum: Number.NaN, timestamp: T0 + 1 },
          ],
        },
      ),
    );
    expect([reply.status, reply.text]).toEqual([204, '']);
    await expectLatest(host, {
      'up{instance=:9100,job=node}': 1,
      'up{instance=:9200,job=node}': 0,
      'up{instance=proxy:9116}': 2,
      'wait_count{}': 3,
      'wait_sum{}': 1.5,
    });
  });

  test('NaN is passed over, and what is refused is a 400 of one line that says why, with the rest kept', async () => {
    const component = await create();
    const series = (...samples) => timeSeries({ __name__: 't', component }, samples);
    expect((await send.prometheus(writeRequest(series([T0, 1], [T0 + 1, Number.NaN])))).status).toBe(204);
    const { status, text } = await send.prometheus(
      writeRequest(
        series([T0 + 2, Number.POSITIVE_INFINITY], [T0 + 3, 3], [Date.now() + 3_600_000, 4]),
        timeSeries({ __name__: 't', instance: 'ghost\n:9100' }, [[T0, 1]]),
        timeSeries({ __name__: 'rule' }, [[T0, 1]]),
      ),
    );
    expect(status).toBe(400);
    expect(text).toMatch(
      /^Refused samples: 4\. Kept samples: 1\..*finite.*future.*"rule" has no label.*"ghost\\n".*\n$/,
    );
    expect(await history({ component, key: 't' })).toEqual([
      [0, 1],
      [3, 3],
    ]);
  });

  test('metadata alone is taken, and version 2.0 is a 415', async () => {
    const metadata = snappy.compress(encode('WriteRequest', { metadata: [{ type: 1, metricFamilyName: 'up' }] }));
    const statusAs = async (proto) =>
      (await send.prometheus(metadata, { 'Content-Type': `application/x-protobuf; proto=${proto}` })).status;
    expect(await statusAs('prometheus.WriteRequest')).toBe(204);
    expect(await statusAs('io.prometheus.write.v2.Request')).toBe(415);
    expect((await send.prometheus(writeRequest())).status).toBe(204);
  });

  test('a request holds more samples and series than a push, and more than a batch for one component', async () => {
    const hosts = [await create(), await create()];
    const wide = Array.from({ length: 10_100 }, (_, n) =>
      timeSeries({ __name__: 'wide', instance: hosts[n % 2], n: `${n}` }, [[T0, n]]),
    );
    const long = Array.from({ length: 21_000 }, (_, n) => [T0 + n, n]);
    const body = writeRequest(...wide, timeSeries({ __name__: 'long', instance: hosts[0] }, long));
    expect((await send.prometheus(body)).status).toBe(204);
    expect(await history({ component: hosts[1], key: 'wide', instance: 'n=10099' })).toEqual([[0, 10_099]]);
    expect(await history({ component: hosts[0], key: 'long' })).toEqual(long.map(([, n]) => [n, n]));
  });
});

describe('line protocol', () => {
  const clientWith = (token, precision) =>
    new InfluxDB({ url: system.url, token }).getWriteApi('any org', 'any/bucket', precision, {
      gzipThreshold: 0,
      maxRetries: 0,
      writeFailed: (error) => Promise.reject(error),
    });

  test('the official client writes every type, with whatever needs escaping', async () => {
    const host = await create();
    const client = clientWith(system.token, 'ns');
    const note = `say "hi" \\ é\nforged,host=${host} x=1`;
    client.writePoint(
      new Point('rack a,b')
        .tag('host', host)
        .tag('fan =', 'C:\\top, left')
        .floatField('speed rpm', -1.5e-7)
        .intField('starts', -3)
        .uintField('octets', '18446744073709551615')
        .booleanField('on', true)
        .stringField('note', note)
        .timestamp(NANOS),
    );
    await client.close();
    const instance = String.raw`{fan \==C:\\top\, left}`;
    await expectLatest(host, {
      [`rack a,b.speed rpm${instance}`]: -1.5e-7,
      [`rack a,b.starts${instance}`]: -3,
      [`rack a,b.octets${instance}`]: 2 ** 64,
      [`rack a,b.on${instance}`]: true,
      [`rack a,b.note${instance}`]: note,
    });
  });

  test('the official client is told why a write was refused', async () => {
    const write = (token) => {
      const client = clientWith(token, 's');
      client.writeRecord('cpu,host=ghost idle=1');
      return client.close();
    };
    await expect(write('wrong')).rejects.toMatchObject({ statusCode: 401, code: 'unauthorized' });
    await expect(write(system.token)).rejects.toMatchObject({
      statusCode: 422,
      code: 'unprocessable entity',
      message: expect.stringContaining('There is no component "ghost"'),
    });
  });

  test('times are cut to the millisecond exactly, and the first of a millisecond stands', async () => {
    const component = await create();
    const line = (value, time) => `m,component=${component} v=${value} ${time}\n`;
    await send.influx(line(1, `${T0}999999`) + line(2, `${T0 + 1}000900`) + line(3, `${T0 + 1}000000`));
    await send.influx(line(4, `${T0 + 2}999`), {}, '?precision=us');
    await send.influx(line(5, T0 + 3), {}, '?precision=ms');
    await send.influx(line(6, T0 / 1000 + 1), {}, '?precision=s');
    expect(await history({ component, key: 'm.v' })).toEqual([
      [0, 1],
      [1, 2],
      [2, 4],
      [3, 5],
      [1000, 6],
    ]);
    expect((await send.influx(line(7, 1), {}, '?precision=h')).status).toBe(400);
  });

  test('a bad line is named, and the others are kept', async () => {
    const host = await create();
    const { status, text } = await send.influx(
      `# hello\r\nm,host=${host} a=1\r\n\nm,host=${host} b=2,c=NaN\nm,host=${host} d=4`,
    );
    expect([status, JSON.parse(text)]).toEqual([
      400,
      { code: 'invalid', message: expect.stringMatching(/^partial write: Refused lines: 1\..*Line 4: the field "c"/) },
    ]);
    await expectLatest(host, { 'm.a{}': 1, 'm.d{}': 4 });
  });
});

describe('OTLP', () => {
  class OnDemand extends MetricReader {
    async onForceFlush() {}
    async onShutdown() {}
  }

  describe.each([
    ['protobuf', ProtoExporter],
    ['JSON', JsonExporter],
  ])('the official %s exporter', (_, Exporter) => {
    test.each(['none', 'gzip'])('pushes every kind of instrument, with compression %s', async (compression) => {
      const host = await create();
      const isDelta = compression === 'gzip';
      const reader = new OnDemand({
        aggregationTemporalitySelector: () => AggregationTemporality[isDelta ? 'DELTA' : 'CUMULATIVE'],
      });
      const meter = new MeterProvider({
        resource: resourceFromAttributes({ 'host.name': host, 'service.name': 'dsp', 'telemetry.sdk.version': '1' }),
        readers: [reader],
        views: [{ instrumentName: 'size', aggregation: { type: AggregationType.EXPONENTIAL_HISTOGRAM } }],
      }).getMeter('app');
      meter.createGauge('level').record(-3.5, { channel: 1, muted: false });
      meter.createCounter('calls', { valueType: 0 }).add(7);
      const wait = meter.createHistogram('wait', { advice: { explicitBucketBoundaries: [1] } });
      for (const value of [0.5, 2]) wait.record(value);
      meter.createHistogram('size').record(8);

      const headers = { Authorization: `Bearer ${system.token}` };
      const exporter = new Exporter({ url: `${system.url}/v1/metrics`, headers, compression });
      const { resourceMetrics } = await reader.collect();
      expect(await new Promise((resolve) => exporter.export(resourceMetrics, resolve))).toEqual({ code: 0 });
      await exporter.shutdown();

      const origin = 'otel.scope.name=app,service.name=dsp';
      const rest = isDelta ? `delta,${origin}` : origin;
      await expectLatest(host, {
        [`level{channel=1,muted=false,${origin}}`]: -3.5,
        [`calls{${rest}}`]: 7,
        [`wait_count{${rest}}`]: 2,
        [`wait_sum{${rest}}`]: 2.5,
        [`wait_min{${rest}}`]: 0.5,
        [`wait_max{${rest}}`]: 2,
        [`wait_bucket{le=1,${rest}}`]: 1,
        [`wait_bucket{le=+Inf,${rest}}`]: 2,
        [`size_count{${rest}}`]: 1,
        [`size_sum{${rest}}`]: 8,
        [`size_min{${rest}}`]: 8,
        [`size_max{${rest}}`]: 8,
      });
    });
  });

  test('summaries, absent values, large integers and bare nanoseconds, with a partial success by data point', async () => {
    const component = await create();
    const summary = { timeUnixNano: NANOS, count: '4', sum: 10, quantileValues: [{ quantile: 0.5, value: 2 }] };
    const request = exportRequest(
      { 'service.name': component },
      gauge('none', { asDouble: 'NaN' }, { asDouble: 1, flags: 1 }, { flags: 1 }),
      gauge('big', { asInt: '9007199254740993', timeUnixNano: 'BARE' }, { asDouble: 'Infinity' }),
      gauge('typed', ...[{ intValue: '1' }, '1'].map((n, asInt) => ({ asInt, attributes: attributes({ n }) }))),
      {
        name: 'rtt',
        summary: { dataPoints: [summary, { ...summary, attributes: attributes({ component: 'ghost' }) }] },
      },
    );
    const { status, text } = await send.otlpJson(JSON.stringify(request).replace('"BARE"', `${T0}999999`));
    expect([status, JSON.parse(text).partialSuccess]).toEqual([
      200,
      { rejectedDataPoints: '2', errorMessage: expect.stringMatching(/finite.*no component "ghost"/) },
    ]);
    expect(await history({ component, key: 'big' })).toEqual([[0, 2 ** 53]]);
    await expectLatest(component, {
      'big{}': 2 ** 53,
      'typed{n=1}': 0,
      'typed{n="1"}': 1,
      'rtt_count{}': 4,
      'rtt_sum{}': 10,
      'rtt{quantile=0.5}': 2,
    });
  });

  test('a protobuf request gets protobuf back: nothing, a partial success or a status', async () => {
    const empty = await send.otlpProto(new Uint8Array());
    expect([empty.status, empty.headers.get('Content-Type'), empty.text]).toEqual([200, 'application/x-protobuf', '']);
    // One resource with one scope, whose metric "m" is a gauge with one empty point.
    const partial = await send.otlpProto(Buffer.from('0a0b120912070a016d2a020a00', 'hex'));
    expect([partial.status, decode('ExportResponse', partial.bytes).partialSuccess]).toEqual([
      200,
      { rejectedDataPoints: 1, errorMessage: expect.stringContaining('"m" has none of the attributes') },
    ]);
    const broken = await send.otlpProto(Buffer.from([0x0a, 0x7f]));
    expect([broken.status, decode('Status', broken.bytes).message]).toEqual([
      400,
      expect.stringContaining('not a valid'),
    ]);
  });
});

test('each protocol writes only within the scope, and creates no component', async () => {
  for (const name of ['east', 'west']) succeeded(await system.api.post('/locations', { name }));
  const [inside, outside] = [await create({ location: 'east' }), await create({ location: 'west' })];
  const { name, token } = await system.principalWith('operator', 'east');
  const outcomes = async (host) =>
    (await oneSample(sendersTo(system.url, token), host)).map(({ status, text }) => [status, text]);
  const refusedWith = (reason) => [400, 422, 200].map((status) => [status, expect.stringContaining(reason)]);

  expect(await outcomes(inside)).toEqual([
    [204, ''],
    [204, ''],
    [200, '{}'],
  ]);
  expect(await outcomes('ghost')).toEqual(refusedWith('There is no component'));
  expect(await outcomes(outside)).toEqual(refusedWith('There is no component'));
  succeeded(await system.api.post('/grants', { principal: name, role: 'viewer' }));
  expect(await outcomes(outside)).toEqual(refusedWith('You may not push'));
  expect(await history({ component: outside, key: 'p' })).toEqual([]);
  expect((await system.api.get('/components/ghost')).status).toBe(404);
});

test('a full stream gets the status that each sender retries', async () => {
  const host = await create();
  const { streams } = await jetstreamManager(await system.mesh());
  await streams.update(sampleStream.name, { max_bytes: 64 });
  const refused = await oneSample(send, host);
  await streams.update(sampleStream.name, { max_bytes: sampleStream.maxBytes });
  expect(refused.map(({ status, headers }) => [status, headers.get('Retry-After')])).toEqual([
    [503, '5'],
    [429, '5'],
    [429, '5'],
  ]);
  expect((await oneSample(send, host)).map(({ status }) => status)).toEqual([204, 204, 200]);
});

test('what is past a limit is a 413 in the protocol’s own form, and nothing of it is kept', async () => {
  const host = await create();
  const bomb = gzipSync(Buffer.alloc(MAX_INGEST_BYTES + 1, '\n'));
  const replies = [
    await send.influx(bomb, GZIP),
    await send.influx(Buffer.alloc(9 * 1024 ** 2, '\n')),
    await send.influx(`m,host=${host} ${'v=1,'.repeat(MAX_INGEST_SAMPLES)}v=1`),
    await send.otlpProto(bomb, GZIP),
    await send.otlpProto(Buffer.from('\n\0'.repeat(2_000_001))),
    await send.otlpJson(`{"resourceMetrics":[${'{},'.repeat(1_000_000)}{}]}`),
    await send.prometheus(Buffer.from([0xff, 0xff, 0xff, 0xff, 0x0f])),
  ];
  expect(replies.map(({ status }) => status)).toEqual(new Array(replies.length).fill(413));
  expect(JSON.parse(replies[1].text).code).toBe('request too large');
  expect(await history({ component: host, key: 'm.v' })).toEqual([]);
});

test('no damaged request is a 500', async () => {
  const host = await create();
  const timeseries = [timeSeries({ __name__: 'up', instance: `${host}:1`, job: 'node' }, [[T0, 1]])];
  const targets = [
    [(body) => send.prometheus(snappy.compress(body)), encode('WriteRequest', { timeseries })],
    [send.influx, `cpu,host=${host},core=0 idle=1.5,state="ok",n=2i ${NANOS}\n`],
    [send.otlpJson, JSON.stringify(exportRequest({ 'host.name': host, zone: 'north' }, gauge('load', { asInt: 1 })))],
  ];
  for (const [post, sound] of targets) {
    const statuses = new Set();
    for (const [place, byte] of fc.sample(fc.tuple(fc.nat(sound.length - 1), fc.nat(160)), { seed: 4, numRuns: 60 })) {
      const body = Buffer.from(sound);
      body[place] = byte;
      statuses.add((await post(body)).status);
    }
    expect([...statuses].filter((status) => ![200, 204, 400, 422].includes(status))).toEqual([]);
    expect(statuses.size).toBeGreaterThan(1);
  }
});
