import { once } from 'node:events';
import { createServer } from 'node:http';
import { operations, recordStream, secretFields, secretOperations, servicesOf } from '@fleetglass/contracts';
import { jetstream } from '@nats-io/jetstream';
import { startOpenIdProvider } from '../support/openid-provider.ts';
import { startSystem } from '../support/system.ts';
import { busTransport, httpTransport } from '../support/transports.ts';
import { arrange } from './arrangements.ts';
import {
  checkDialect,
  checkMutation,
  checkOtherTenant,
  checkOutOfScope,
  checkQuery,
  checkRawBody,
  checkRefusals,
} from './checks.ts';
import { actor, emptyTenant, furnish, PASSWORD } from './world.ts';

const external = operations.filter(({ visibility }) => visibility === 'external');
const secrets = new Set([PASSWORD, secretOperations.create.example.value, secretOperations.update.example.value]);
const transports = {};
let system, mesh, openId, receiver, platformWorld;

/** Notes every secret that any reply hands out. */
function noting(transport) {
  async function call(operation, input, options) {
    const reply = await transport.call(operation, input, options);
    for (const field of [...secretFields(operation.output), 'access_token', 'refresh_token']) {
      if (typeof reply.body[field] === 'string') secrets.add(reply.body[field]);
    }
    return reply;
  }
  return { ...transport, call };
}

beforeAll(async () => {
  system = await startSystem({ flags: ['--log-level', 'debug'] });
  mesh = await system.mesh();
  openId = await startOpenIdProvider(`${system.url}/sign-in`, { grace: { preferred_username: 'grace' } });
  receiver = createServer((_, response) => response.end());
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  transports.http = noting(await httpTransport(system.url));
  transports.bus = noting(await busTransport(system.connection));
  platformWorld = await furnish(transports.bus, { tenant: 'default', admin: actor(transports.bus, system.token) });
  secrets.add(system.token).add(openId.settings.client_secret);
});

afterAll(async () => {
  await Promise.all([transports.bus?.close(), openId?.stop()]);
  receiver?.close().closeAllConnections();
  await system?.stop();
});

/** Each operation gets a tenant of its own, apart from those that exist only in the first. */
async function worldFor(operation) {
  const needsPlatform = operation.access === 'platform-admin' || operation.resource === 'dead_letter';
  const world = needsPlatform
    ? platformWorld
    : await furnish(transports.bus, await emptyTenant(transports.bus, platformWorld.admin));
  return {
    ...world,
    openId,
    webhookUrl: `http://127.0.0.1:${receiver.address().port}/`,
    as: (token) => actor(transports.bus, token),
    plantPoison: () => jetstream(mesh).publish(`${recordStream.prefix}.poison`, 'not a record'),
  };
}

describe.each(['http', 'bus'])('over %s', (name) => {
  let stranger;
  beforeAll(async () => {
    stranger = (await emptyTenant(transports.bus, platformWorld.admin)).admin;
  });

  const reachable = external.filter(({ http }) => http || name === 'bus');
  test.each(reachable.map((operation) => [operation.name, operation]))('%s', async (_, operation) => {
    const transport = transports[name];
    const world = await worldFor(operation);
    const call = (input, options) => transport.call(operation, input, options);
    const trial = { operation, transport, call, world, stranger, arranged: await arrange(operation, world) };

    await checkRefusals(trial);
    if (operation.raw) await checkRawBody(trial);
    if (operation.dialect && name === 'http') await checkDialect(trial);
    if (operation.permission) {
      await checkOutOfScope(trial);
      await checkOtherTenant(trial);
      // What a push leaves in the stranger's own tenant would later look like the fixture's data.
      if (operation.kind === 'mutation' && operation.verb.startsWith('push'))
        stranger = (await emptyTenant(transports.bus, platformWorld.admin)).admin;
    }
    await (operation.kind === 'mutation' ? checkMutation(trial) : checkQuery(trial));
  });
});

test('no secret, token or hash from all that is in a log, an audit row, a record or a stored reply', async () => {
  const stored = await system.sql('identity')`
    select hash as secret from api_keys union select salt from sessions union select sealed_private_key from signing_keys
    union select sealed_secret from identity_providers
    union select unnest(array[password_hash, link_hash, sealed_totp]) from principals`;
  for (const { secret } of stored) if (secret) secrets.add(secret);
  expect(secrets.size).toBeGreaterThan(external.length);

  const dump = async (service, table) => {
    const sql = system.sql(service);
    return (await sql`select t::text as text from ${sql(table)} t`).map(({ text }) => text).join('\n');
  };
  const records = [];
  const consumer = await jetstream(mesh).consumers.get(recordStream.name);
  for await (const message of await consumer.consume()) {
    records.push(message.string());
    if (message.info.pending === 0) break;
  }
  const places = {
    // The launcher prints the first admin's link on purpose, as plain text beside the JSON log.
    log: system
      .output()
      .split('\n')
      .filter((line) => line.startsWith('{'))
      .join('\n'),
    records: records.join('\n'),
    'audit log': await dump('audit', 'entries'),
    'audit rows': (await Promise.all(servicesOf(operations).map((service) => dump(service, 'changes')))).join('\n'),
    'stored replies': (await Promise.all(servicesOf(operations).map((service) => dump(service, 'idempotency')))).join(
      '\n',
    ),
  };
  for (const [place, text] of Object.entries(places)) {
    expect(text.length).toBeGreaterThan(1000);
    expect({ place, leaked: [...secrets].filter((secret) => text.includes(secret)) }).toEqual({ place, leaked: [] });
  }
});
