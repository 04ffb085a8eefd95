import { gzipSync } from 'node:zlib';
import { ApiError, IngestReport, ingestOperations } from '@fleetglass/contracts';
import fc from 'fast-check';
import snappy from 'snappyjs';
import { decompress } from './decompression.ts';
import { Harvest } from './harvest.ts';
import { readLineProtocol } from './influx/line-protocol.ts';
import { readOtlp } from './otlp/metrics.ts';
import { ExportRequest } from './otlp/request.ts';
import { RemoteWriteReader } from './prometheus/remote-write.ts';

const RUNS = { seed: 4, numRuns: 1500 };

const point = {
  timeUnixNano: '1767607200000000000',
  attributes: [
    { key: 'a', value: { arrayValue: { values: [{ intValue: '1' }, { bytesValue: 'AA==' }, { doubleValue: 1.5 }] } } },
    { key: 'b', value: { kvlistValue: { values: [{ key: 'c', value: { boolValue: true } }] } } },
  ],
};
const totals = { ...point, count: '2', sum: 3 };
const metrics = [
  { name: 's', sum: { aggregationTemporality: 1, dataPoints: [{ ...point, asInt: '-4' }] } },
  { name: 'h', histogram: { dataPoints: [{ ...totals, bucketCounts: ['1', '1'], explicitBounds: [1] }] } },
  { name: 'e', exponentialHistogram: { dataPoints: [totals] } },
  { name: 'q', summary: { dataPoints: [{ ...totals, quantileValues: [{ quantile: 1, value: 2 }] }] } },
];
const resource = { attributes: [{ key: 'host.name', value: { stringValue: 'amp-1' } }] };
const otlp = { resourceMetrics: [{ resource, scopeMetrics: [{ scope: { name: 'app' }, metrics }] }] };

const compressed = Buffer.from(ingestOperations.prometheus.raw.example.bytes);
const lines = Buffer.from(
  'm\\ x,host=a,t=b\\,c f=1.5e3,i=-2i,u=3u,b=t,s="q\\"\n" 1767607200000000000\n# c\nn,host=a v=1',
);
const remoteWrite = new RemoteWriteReader();
const readWrite = (bytes, harvest) => remoteWrite.read(bytes, harvest);
const readLines = (bytes, harvest) => readLineProtocol(bytes, 'ns', harvest);
const readJson = (bytes, harvest) => readOtlp(bytes, 'application/json', harvest);
const readProto = (bytes, harvest) => readOtlp(bytes, 'application/x-protobuf', harvest);
const otlpProto = Buffer.from(ExportRequest.encode(ExportRequest.fromObject(otlp)).finish());

async function harvestOf(read, bytes, encoding = 'identity') {
  const harvest = new Harvest(Date.UTC(2027, 0));
  read(await decompress({ bytes, encoding }), harvest);
  return harvest;
}

/** Anything thrown but a refusal would be a 500. */
async function survives(read, bytes, encoding) {
  try {
    const harvest = await harvestOf(read, bytes, encoding);
    IngestReport.parse(harvest.report(0));
    return harvest.samples.every(
      ({ tsMs, value }) => Number.isInteger(tsMs) && (typeof value !== 'number' || Number.isFinite(value)),
    );
  } catch (error) {
    if (error instanceof ApiError && error.status < 500) return true;
    throw error;
  }
}

const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0x80, 0xfc, 0xff, ...Buffer.from('\\", =\n')));
const damaged = (sound) =>
  fc
    .array(fc.tuple(fc.nat(sound.length), fc.nat(4), fc.array(byte, { maxLength: 5 })), { minLength: 1, maxLength: 3 })
    .map((edits) => Buffer.from(edits.reduce((bytes, [at, cut, put]) => bytes.toSpliced(at, cut, ...put), [...sound])));

test.each(
  [
    ['snappy', readWrite, compressed, 'snappy'],
    ['gzip', readLines, gzipSync(lines), 'gzip'],
    ['remote write', readWrite, snappy.uncompress(compressed)],
    ['line protocol', readLines, lines],
    ['OTLP protobuf', readProto, otlpProto],
    ['OTLP JSON', readJson, Buffer.from(JSON.stringify(otlp))],
  ].map(([name, read, sound, encoding]) => ({ name, read, sound, encoding })),
)('damaged $name is read or refused', async ({ read, sound, encoding }) => {
  expect((await harvestOf(read, sound, encoding)).samples).not.toEqual([]);
  const bodies = fc.oneof({ weight: 9, arbitrary: damaged(sound) }, { weight: 1, arbitrary: fc.uint8Array() });
  await fc.assert(
    fc.asyncProperty(bodies, (bytes) => survives(read, bytes, encoding)),
    RUNS,
  );
});

test('OTLP JSON with any value in any place is read or refused', async () => {
  const replacing = (place, value) => {
    let visited = 0;
    return Buffer.from(JSON.stringify(otlp, (_, part) => (visited++ === place ? value : part)));
  };
  const values = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constant({ low: 1e300, high: -1 }));
  await fc.assert(
    fc.asyncProperty(fc.nat(130), values, (place, value) => survives(readJson, replacing(place, value))),
    RUNS,
  );
});

test('both encodings of OTLP give the same samples', async () => {
  const [fromJson, fromProto] = [
    await harvestOf(readJson, Buffer.from(JSON.stringify(otlp))),
    await harvestOf(readProto, otlpProto),
  ];
  expect(fromJson.samples.map(({ value }) => value)).toEqual([-4, 2, 3, 1, 2, 2, 3, 2, 3, 2]);
  expect([fromProto.addresses, fromProto.samples]).toEqual([fromJson.addresses, fromJson.samples]);
});

test.each([
  ['a literal whose length would read as negative', [1, 0xfc, 0xfa, 0xff, 0xff, 0xff, 0]],
  ['less than it declares', [9, 0, 65]],
  ['more than it declares', [1, 0, 65, 0xfe, 1, 0]],
])('a snappy block with %s is refused', async (_, block) => {
  await expect(decompress({ bytes: Buffer.from(block), encoding: 'snappy' })).rejects.toMatchObject({
    code: 'malformed',
  });
});
