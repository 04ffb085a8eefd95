import { auditService } from '@fleetglass/audit';
import { componentService } from '@fleetglass/component';
import {
  apiKeyOperations,
  auditOperations,
  componentOperations,
  deadLetterOperations,
  grantOperations,
  locationOperations,
  modelStream,
  readinessOperation,
  recordStream,
} from '@fleetglass/contracts';
import { identityService } from '@fleetglass/identity';
import { transactionalReader } from '@fleetglass/runtime';
import { eventually } from '../support/eventually.ts';
import { startSmallMesh } from './small-mesh.ts';
import { widgetOperations, widgetService } from './widgets.ts';

const notes = {
  name: 'NOTES',
  prefix: 'notes',
  maxBytes: 1_000_000,
  readers: ['widget'],
  partitions: 2,
  keepMessages: 0,
  prefetch: 8,
  decode: (data) => JSON.parse(Buffer.from(data).toString()),
};

let mesh, sql, gate;
beforeAll(async () => {
  mesh = await startSmallMesh();
  sql = await mesh.sql('widget');
});
afterAll(() => mesh?.stop());

function copy(name) {
  const reader = transactionalReader(notes, 'widget.note', async (deliveries, transaction) => {
    for (const { message } of deliveries) {
      await transaction.sql`insert into effects values (${message.text}, ${name})`;
      if (message.text === 'poison') throw new Error('cannot swallow this');
    }
  });
  const open = async (lane) => {
    await gate?.promise;
    return reader.open(lane);
  };
  return mesh.host(widgetService(undefined, [{ stream: notes, open }]));
}

const send = (partition, text) =>
  mesh.manager.jetstream().publish(`notes.${partition}`, JSON.stringify({ text, tenant_id: mesh.tenantId }));
const effects = async (prefix) => [
  ...(await sql`select text, copy from effects where starts_with(text, ${prefix}) order by text`),
];
const texts = async (prefix) => (await effects(prefix)).map(({ text }) => text);
const numbered = (prefix, count) =>
  Array.from({ length: count }, (_, index) => `${prefix}${String(index).padStart(3, '0')}`);

describe('a reader', () => {
  let first;
  beforeAll(async () => {
    first = await copy('first');
  });
  afterAll(() => first.stop());

  test('sends poison to the dead letters, where an admin reads it, and handles its neighbours once', async () => {
    await Promise.all([
      send(0, 'p-before'),
      send(0, 'poison'),
      mesh.manager.jetstream().publish('notes.0', 'not JSON'),
      send(0, 'p-after'),
    ]);
    await eventually(async () => expect(await texts('p')).toEqual(['p-after', 'p-before']));
    await eventually(async () => {
      const { items } = await mesh.call(deadLetterOperations.list, { order_by: 'sequence' });
      expect(items).toMatchObject([
        { reader: 'widget', stream: 'NOTES', error: expect.stringContaining('cannot swallow this') },
        { payload_base64: Buffer.from('not JSON').toString('base64') },
      ]);
    });
  });

  test('recreates a deleted consumer, and is not ready until it has', async () => {
    gate = Promise.withResolvers();
    await mesh.manager.consumers.delete('NOTES', 'widget-1');
    await send(1, 'd-meanwhile');
    await eventually(async () =>
      expect(await mesh.bus.call(readinessOperation('widget'), {})).toEqual({ ready: false, waiting_for: ['NOTES/1'] }),
    );
    gate.resolve();
    await eventually(async () =>
      expect([await texts('d-'), (await first.readiness()).ready]).toEqual([['d-meanwhile'], true]),
    );
  });

  test('shares its lanes with a second copy, and has one effect a message through handovers and lost connections', async () => {
    const sent = numbered('s-', 300);
    const sendAll = (some) => Promise.all(some.map((text, index) => send(index % 2, text)));
    const [second] = await Promise.all([copy('second'), sendAll(sent.slice(0, 100))]);
    await eventually(async () => {
      await Promise.all([send(0, 'probe'), send(1, 'probe')]);
      expect((await effects('probe')).map((effect) => effect.copy)).toContain('second');
    });
    await Promise.all([
      sendAll(sent.slice(100, 200)),
      sql`select pg_terminate_backend(pid) from pg_stat_activity where usename = current_user and pid <> pg_backend_pid()`,
    ]);
    await Promise.all([second.stop(), sendAll(sent.slice(200))]);
    await eventually(async () => expect(await texts('s-')).toEqual(sent));
  });

  test('starts from the beginning of a stream that was made anew', async () => {
    await mesh.manager.streams.delete('NOTES');
    await eventually(() => send(0, 'n-first'));
    await eventually(async () => expect(await texts('n-')).toEqual(['n-first']));
  });
});

test('a write that was committed but not published is relayed, once, in order', async () => {
  const { config } = await mesh.manager.streams.info(recordStream.name);
  await mesh.manager.streams.update(recordStream.name, { subjects: ['elsewhere'] });
  for (const label of ['one', 'two']) {
    const write =
      label === 'one'
        ? mesh.call(locationOperations.create, { name: 'late', label })
        : mesh.call(locationOperations.update, { id: 'late', label });
    await expect(write).rejects.toMatchObject({ status: 503, message: expect.stringContaining('is saved') });
  }
  await mesh.manager.streams.update(recordStream.name, config);
  await eventually(async () => {
    const { items } = await mesh.call(auditOperations.list, { filter: "resource == 'location'", order_by: 'at' });
    expect(items.map(({ after }) => after.label)).toEqual(['one', 'two']);
  });
});

test("a service cannot read another's tables, and refuses a database from a newer version", async () => {
  await expect(sql`select * from identity.api_keys`).rejects.toMatchObject({ code: '42501' });
  await sql`insert into migrations (name) values ('widget/999-future.sql')`;
  await expect(mesh.host(widgetService())).rejects.toThrow(/from a newer Fleetglass/);
  await sql`delete from migrations where name = 'widget/999-future.sql'`;
});

describe('replicas', () => {
  test('are published again by their owners when the stream is lost, and revocations still count', async () => {
    await mesh.call(componentOperations.create, { name: 'survivor' });
    const { id, key } = await mesh.call(apiKeyOperations.create);
    const read = () => mesh.bus.call(componentOperations.get, { id: 'survivor' }, { token: key });
    await mesh.manager.streams.delete(modelStream.name);
    await eventually(read);
    await mesh.call(apiKeyOperations.delete, { id });
    await expect(read()).rejects.toMatchObject({ status: 401 });
  });

  test('are built while their owners are down', async () => {
    await mesh.core.stop();
    await mesh.host(widgetService());
    await expect(mesh.call(componentOperations.list)).rejects.toMatchObject({ status: 503 });
    expect(await mesh.call(widgetOperations.create, { name: 'alone' })).toMatchObject({ version: 1 });
  });

  test("drop what an owner's former database had", async () => {
    const component = await mesh.sql('component');
    await component`delete from components`;
    await component`update source set id = gen_random_uuid()`;
    await mesh.host(identityService(), componentService(), auditService);
    const explain = { id: 'admin', permission: 'alarm:ack', component: 'survivor' };
    await eventually(() =>
      expect(mesh.call(grantOperations.explain, explain)).rejects.toMatchObject({ code: 'unknown_reference' }),
    );
  });
});
