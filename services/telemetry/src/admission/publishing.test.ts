import { decodeSampleBatch, idBytes } from '@fleetglass/contracts';
import { MAX_MESSAGE_BYTES, messagesOf } from './publishing.ts';

test('a partition too large for one message is cut in time order, with ties as received', () => {
  const componentId = '00000000-0000-7000-8000-000000000003';
  const series = { id: 1, componentId, componentBytes: idBytes(componentId), key: 'log', instance: '' };
  const samples = Array.from({ length: 3000 }, (_, n) => ({ series, tsMs: n % 3, value: `${n}`.padEnd(1000, 'é') }));

  const partitions = messagesOf({ tenant_id: componentId, receivedAtMs: 0, correlationId: 'c' }, samples);

  expect([...partitions.keys()]).toEqual([3]);
  expect(partitions.get(3).length).toBeGreaterThan(6);
  expect(Math.max(...partitions.get(3).map(({ length }) => length))).toBeLessThanOrEqual(MAX_MESSAGE_BYTES);
  const order = partitions
    .get(3)
    .map(decodeSampleBatch)
    .flatMap((batch) => Array.from({ length: batch.length }, (_, n) => Number.parseInt(batch.value(n), 10)));
  expect(order).toEqual([0, 1, 2].flatMap((tsMs) => Array.from({ length: 1000 }, (_, n) => 3 * n + tsMs)));
});
