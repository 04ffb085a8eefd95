import { itemSchemaOf, operations, Problem, secretFields } from '@fleetglass/contracts';
import { eventually } from '../support/eventually.ts';
import { operationNamed, unique } from './world.ts';

/** A scoped grant reads all of these, and changes none. Every other resource must be hidden outside the scope. */
const SHARED_IN_TENANT = [
  'alarm_rule',
  'calc_rule',
  'component_type',
  'principal',
  'principal_group',
  'role',
  'saved_view',
];

/** These describe the product itself, and hold nobody's data. */
const SAME_FOR_ALL = ['view.list'];

function expectProblem(reply, status, code) {
  expect({ status: reply.status, code: reply.body.code }).toEqual({ status, code });
  expect(Problem.parse(reply.body)).toMatchObject({ status, correlation_id: reply.header('X-Corr-ID') });
}

/** Whether a successful reply shows, or has acted on, the fixture's data. */
function reveals({ body }, { specimen }) {
  if ('accepted' in body) return body.accepted > 0;
  return JSON.stringify(body).includes(specimen?.id ?? 'amp-1') || (!specimen?.id && body.items?.length > 0);
}

export async function checkRefusals({ operation, call, arranged, world }) {
  const { input, token } = arranged;
  if (operation.access !== 'anyone') {
    expectProblem(await call(input, {}), 401, 'unauthenticated');
    expectProblem(await call(input, { token: `sk_live_${'0'.repeat(64)}` }), 401, 'unauthenticated');
  }
  if (operation.permission) expectProblem(await call(input, { token: world.nobody.token }), 403, 'forbidden');

  const undeclared = await call({ ...input, surprise: 'x' }, { token });
  expectProblem(undeclared, 400, 'invalid_input');
  expect(undeclared.body.violations).toEqual([{ field: 'surprise', message: expect.any(String) }]);

  if (operation.kind === 'mutation' && operation.access !== 'anyone') {
    expectProblem(await call(input, { token, headers: { 'If-Match': '"999"' } }), 409, 'stale_version');
  }
}

export async function checkRawBody({ call, arranged: { input, token }, operation }) {
  const sentWith = (headers) => call(input, { token, headers });
  expectProblem(await sentWith({ 'Content-Encoding': 'compress' }), 415, 'unsupported_media_type');
  if (!operation.raw.ignoresMediaType)
    expectProblem(await sentWith({ 'Content-Type': 'image/png' }), 415, 'unsupported_media_type');
}

/** The dialect's route has the outcomes of the operation's own, in the protocol's words. */
export async function checkDialect({ operation, call, arranged: { input, token }, world, stranger }) {
  const both = async (sent, options) => [await call(sent, options), await call(sent, { ...options, inDialect: true })];
  for (const refused of [both(input, {}), both(input, world.nobody), both({ ...input, surprise: 'x' }, { token })]) {
    const [own, foreign] = await refused;
    const content = operation.dialect.refusal(own.body, operation.raw?.example.mediaType);
    expect([foreign.status, foreign.bytes]).toEqual([own.status, Buffer.from(content.body)]);
  }
  for (const caller of [world.outsider, stranger, { token }]) {
    const [own, foreign] = await both(input, caller);
    const { status, content } = operation.dialect.reply(own.body, operation.raw?.example.mediaType);
    expect([foreign.status, foreign.bytes]).toEqual([status, Buffer.from(content?.body ?? '')]);
  }
}

export async function checkOutOfScope({ operation, call, arranged, world }) {
  const reply = await call(arranged.input, { token: world.outsider.token });
  const isShared = SHARED_IN_TENANT.includes(operation.resource);
  if (operation.access === 'platform-admin') return expectProblem(reply, 403, 'forbidden');
  if (isShared && operation.permission.endsWith(':read')) return expect(reveals(reply, arranged)).toBe(true);
  if (arranged.specimen && arranged.input.id)
    return expectProblem(reply, ...(isShared ? [403, 'forbidden'] : [404, 'not_found']));
  if (operation.verb === 'create') return expect(['forbidden', 'unknown_reference']).toContain(reply.body.code);
  expectNothing(operation, reply, arranged);
}

export async function checkOtherTenant({ operation, call, arranged, stranger }) {
  const reply = await call(arranged.input, { token: stranger.token });
  if (operation.access === 'platform-admin') return expectProblem(reply, 403, 'forbidden');
  if (arranged.specimen && arranged.input.id) return expectProblem(reply, 404, 'not_found');
  if (operation.verb !== 'create') return expectNothing(operation, reply, arranged);
  // What succeeds lands in the stranger's own tenant, and leaves the name free for the call that follows.
  if (reply.status !== 201) return expectProblem(reply, 422, 'unknown_reference');
  await stranger.must(`${operation.resource}.get`, { id: reply.body.id });
}

function expectNothing(operation, reply, arranged) {
  if (reply.status !== 200) expectProblem(reply, 404, 'not_found');
  else if (!SAME_FOR_ALL.includes(operation.name)) expect(reveals(reply, arranged)).toBe(false);
}

export async function checkQuery({ operation, call, arranged }) {
  const { input, token } = arranged;
  const reply = await call(input, { token });
  expect(reply).toMatchObject({ status: 200 });
  if (operation.kind === 'query') expect(reply.header('ETag')).toMatch(/^(W\/)?".+"$/);
  // Without this, the checks that nothing is revealed could pass on an empty answer.
  const showsData = operation.verb === 'get' || operation.verb === 'list' || operation.resource === 'view';
  if (showsData && !SAME_FOR_ALL.includes(operation.name)) expect(reveals(reply, arranged)).toBe(true);

  if (!('filter' in operation.input.shape)) return;
  expectProblem(await call({ ...input, filter: 'tenant_id != null' }, { token }), 400, 'invalid_filter');
  expectProblem(await call({ ...input, order_by: 'hash' }, { token }), 400, 'invalid_input');
  expectProblem(await call({ ...input, fields: 'hash' }, { token }), 400, 'invalid_input');
  if (operation.kind === 'query')
    expectProblem(await call({ ...input, page_token: 'made-up' }, { token }), 400, 'invalid_page_token');
  if (!itemSchemaOf(operation)) return;
  const [field] = Object.keys(itemSchemaOf(operation).shape);
  expect((await call({ ...input, filter: 'false' }, { token })).body).toEqual({ items: [], next_page_token: '' });
  const narrow = await call({ ...input, fields: field, page_size: 1 }, { token });
  expect(narrow.body.items).toEqual([{ [field]: reply.body.items[0][field] }]);
}

/** The same operation with another target or name, or else another that the same service has. */
function otherRequest(operation, input) {
  const field = ['id', 'name'].find((name) => name in input);
  if (field) return [operation, { ...input, [field]: 'other' }];
  if (operation.raw) {
    const example = { ...operation.raw.example, bytes: operation.raw.example.bytes.toReversed() };
    return [{ ...operation, raw: { ...operation.raw, example } }, input];
  }
  if (operation.lane) return [operation, { samples: [] }];
  return operation.service === 'identity'
    ? [operationNamed('auth.change_password'), { current_password: 'other', password: 'yet another phrase' }]
    : [operations.find(({ service, verb }) => service === operation.service && verb === 'delete'), { id: 'other' }];
}

export async function checkMutation({ operation, call, arranged, world, transport }) {
  const { input, token, actor } = arranged;
  const correlationId = unique('work');
  const key = { 'Idempotency-Key': unique('key') };
  const first = await call(input, { token, headers: { ...key, 'X-Corr-ID': correlationId } });
  expect(first).toMatchObject({ status: operation.http.status ?? 200 });
  const auditOf = async (id) => (await world.admin.must('audit.list', { filter: `correlation_id == '${id}'` })).items;

  if (operation.access !== 'anyone') {
    const replay = await call(input, { token, headers: { ...key, 'X-Corr-ID': `${correlationId}-again` } });
    const shownOnce = Object.fromEntries(secretFields(operation.output).map((field) => [field, null]));
    expect(replay).toMatchObject({ status: first.status });
    expect(replay.body).toEqual({ ...first.body, ...shownOnce });
    expect(replay.header('Idempotent-Replayed')).toBe('true');
    expect(await auditOf(`${correlationId}-again`)).toEqual([]);
    expectProblem(
      await transport.call(...otherRequest(operation, input), { token, headers: key }),
      409,
      'idempotency_conflict',
    );
  }

  if (operation.lane === 'samples') return expect(reveals(first, arranged)).toBe(true);
  await eventually(async () => {
    const resource_id = first.body.id ?? arranged.specimen?.id ?? expect.any(String);
    expect(await auditOf(correlationId)).toContainEqual(
      expect.objectContaining({ operation: operation.name, actor, resource_id }),
    );
  });
}
