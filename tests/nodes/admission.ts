import { eventually } from '../support/eventually.ts';

export function admission(fleet) {
  const refusalsOf = async (node) =>
    Object.fromEntries(
      (await fleet.where('/refusals', `node == '${node}'`)).map(({ reason, count }) => [reason, count]),
    );
  const candidatesOf = (node) => fleet.where('/candidates', `node == '${node}'`);
  const valuesOf = async (component) => (await fleet.history(component)).map(({ value }) => value);

  test('good samples are kept, and the rest are counted by reason, with no dead letter', async () => {
    const node = await fleet.node('mixed');
    const { id } = await fleet.get('/components/mixed-amp');
    await node.publish([
      node.sample(1, { ts: 1000 }),
      node.sample(2, { ts: 2000, component: id }),
      node.sample(null),
      'no sample',
      node.sample(3, { ts: Date.now() + 3_600_000 }),
      node.sample(4, { component: 'stranger' }),
      node.sample(5, { component: 'nul\0' }),
    ]);
    await node.publish(Array(10_001).fill(0));
    for (const garbage of [
      '',
      '[]',
      '{"stream": "FG_TELEMETRY", "seq": 1}',
      '{"samples": 1}',
      new Uint8Array([255, 0]),
    ])
      await node.nats.jetstream().publish(node.enrolment.subjects.telemetry, garbage);
    await node.settled();
    expect(await valuesOf('mixed-amp')).toEqual([1, 2]);
    expect(await refusalsOf('mixed')).toEqual({
      invalid_sample: 3,
      future_timestamp: 1,
      unknown_component: 1,
      too_large: 10_001,
      malformed: 5,
    });
    expect(await fleet.system.api.all('/dead-letters')).toEqual([]);
  });

  test('a device that is elsewhere is a candidate like any unknown one, until it is placed on the node', async () => {
    const node = await fleet.node('scout', { location: 'floor-3' });
    await fleet.post('/components', { name: 'elsewhere', location: 'floor-4' });
    for (const key of ['level', 'power'])
      await node.publish(['elsewhere', 'New-Amp'].map((component) => ({ component, key, value: 1, ts: 1000 })));
    await node.settled();
    const [unknown, elsewhere] = await candidatesOf('scout');
    expect(unknown).toMatchObject({ name: 'New-Amp', node: 'scout', keys: ['level', 'power'], count: 2 });
    expect(elsewhere).toEqual({ ...unknown, name: 'elsewhere' });
    const [near, far] = await Promise.all(['floor-3', 'floor-4'].map((at) => fleet.system.principalWith('viewer', at)));
    expect([await near.api.all('/candidates'), await far.api.all('/candidates')]).toEqual([[unknown, elsewhere], []]);

    await fleet.post('/components', { name: 'new-amp', node: 'scout' });
    expect(await candidatesOf('scout')).toEqual([elsewhere]);
    await node.publish([node.sample(2, { component: 'New-Amp', ts: 2000 })]);
    await node.settled();
    await fleet.system.api.patch('/components/new-amp', { node: null });
    await node.publish([node.sample(3, { component: 'New-Amp', ts: 3000 })]);
    await node.settled();
    expect(await valuesOf('new-amp')).toEqual([2]);
  });

  test('candidates and their keys are bounded, and the newest stay', async () => {
    const node = await fleet.node('noisy');
    await node.publish(Array.from({ length: 600 }, (_, index) => node.sample(1, { component: `ghost-${index}` })));
    await node.settled();
    await node.publish(
      Array.from({ length: 30 }, (_, index) => node.sample(1, { component: 'last', key: `k${index}` })),
    );
    await node.settled();
    const candidates = await candidatesOf('noisy');
    expect(candidates).toHaveLength(500);
    expect(candidates.find(({ name }) => name === 'last').keys).toHaveLength(20);
    expect(await refusalsOf('noisy')).toEqual({ unknown_component: 630 });
  });

  test('of many batches in flight, all are kept, and the first for a time stands', async () => {
    const node = await fleet.node('busy');
    const numbers = Array.from({ length: 300 }, (_, index) => index);
    await Promise.all(numbers.map((n) => node.publish([node.sample(-1, { ts: n }), node.sample(n, { ts: n + 1 })])));
    await node.settled();
    expect(await valuesOf('busy-amp')).toEqual([-1, ...numbers]);
  });

  test('behind a full sample stream a batch waits, keeps its time, counts once and outlives a revocation', async () => {
    const [node, witness] = await Promise.all([fleet.node('held'), fleet.node('witness')]);
    const { streams } = fleet.manager;
    const { max_bytes } = (await streams.info('FG_SAMPLES')).config;
    await streams.update('FG_SAMPLES', { max_bytes: 1 });
    let stored;
    try {
      const { seq } = await node.publish([node.sample(7), node.sample(null)]);
      stored = await streams.getMessage('FG_TELEMETRY', { seq });
      // Each try claims the lane anew. A poison message would be given up after four.
      const holders = new Set();
      await eventually(async () => {
        holders.add(
          (await fleet.system.sql('telemetry')`select holder from lanes where name = 'FG_TELEMETRY/0'`)[0].holder,
        );
        expect(holders.size).toBeGreaterThan(4);
      });
      await fleet.post('/nodes/held:revoke');
    } finally {
      await streams.update('FG_SAMPLES', { max_bytes });
    }
    await witness.settled();
    expect(await fleet.history('held-amp')).toEqual([{ ts: stored.time.toISOString(), value: 7 }]);
    expect(await refusalsOf('held')).toEqual({ invalid_sample: 1 });
  });
}
