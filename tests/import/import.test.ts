import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { type System, startSystem } from '../support/system.ts';
import { awkwardText } from './awkward-text.ts';

const folder = mkdtempSync(join(tmpdir(), 'fleetglass-import-'));
let system: System;

beforeAll(async () => {
  system = await startSystem();
});

afterAll(async () => {
  await system?.stop();
  rmSync(folder, { recursive: true });
});

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function expectHistory(query, values) {
  await eventually(async () => {
    expect((await system.api.all(`/datapoints/${query}`)).map(({ value }) => value)).toEqual(values);
  });
}

test('loads several batches in order, keeps the first of two values, and can be run again', async () => {
  const values = Array.from({ length: 12_000 }, (_, index) => index + 0.5);
  const rows = values.map((value, index) => `${new Date(Date.UTC(2025, 0, 1, 0, index)).toISOString()},${value}`);
  const file = saved('long.csv', ['timestamp,value', ...rows, '2025-01-01T00:05:00Z,-1'].join('\n'));
  const command = ['import', file, '--component', 'boiler-1', '--key', 'heat'];

  const first = await system.cli(command);
  expect(first).toMatchObject({ code: 0, stderr: '' });
  expect(first.stdout).toContain('Read 12,001 rows: 12,001 samples accepted, 0 rejected.');
  expect(first.stdout).toContain('Created 1 component: boiler-1.');

  const second = await system.cli(command);
  expect(second.code).toBe(0);
  expect(second.stdout).not.toContain('Created');
  await expectHistory('metric?component=boiler-1&key=heat', values);
});

test('loads the good rows of a spreadsheet, and lists the bad ones, whoever found them', async () => {
  const lines = [
    '\ufeffMessung',
    'Datum;Device;heat;input',
    '13.01.2025 10:00;amp-1;41,5;Bühne',
    '13.01.2099 10:00;amp-1;42;',
    '13.01.2025 10:05;amp-1;12,3x;Saal',
    '13.01.2025 10:05;Raum 2;1;',
    '13.01.2025 10:10;amp-2;1.043;',
  ];
  const file = saved('wide.csv', Buffer.from(lines.join('\r\n'), 'utf16le'));
  const { code, stdout, stderr } = await system.cli(['import', file, '--timezone', 'Europe/Berlin']);

  expect(code).toBe(1);
  expect(stdout).toContain('Read 5 rows: 4 samples accepted, 3 rejected.');
  expect(stderr).toMatch(/line 4: .*future.*\nline 5: "12,3x".*\nline 6: "Raum 2" cannot name a component/);
  await expectHistory('state?component=amp-1&key=input', ['Bühne', 'Saal']);
  await expectHistory('metric?component=amp-1&key=heat&to=2025-01-13T09:00:00Z', [41.5]);
  await expectHistory('metric?component=amp-2&key=heat', [1043]);
});

test('an ambiguous date at the end of a file stops it before anything is sent', async () => {
  const file = saved('doubt.csv', `time,value\n${'2025-01-01,1\n'.repeat(11_000)}01/02/2025,2\n`);
  const { code, stderr } = await system.cli(['import', file, '--component', 'doubtful', '--key', 'heat']);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/Line 11002: .*--date-order/)]);
  expect((await system.api.get('/components/doubtful')).status).toBe(404);
});

test('a scoped operator is told why a component could not be created, and places it with --location', async () => {
  await system.api.post('/locations', { name: 'attic' });
  const { token } = await system.principalWith('operator', 'attic');
  const piped = {
    env: { FLEETGLASS_URL: system.url, FLEETGLASS_TOKEN: token },
    input: '{"ts":"2025-01-01T00:00:00Z","component":"fan-1","key":"on","value":true}',
  };
  const { code, stderr } = await system.cli(['import', '-'], piped);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/line 1: the component "fan-1" could not be created/)]);

  expect((await system.cli(['import', '-', '--location', 'attic'], piped)).code).toBe(0);
  expect((await system.api.get('/components/fan-1')).body.location).toBe('attic');
  await expectHistory('state?component=fan-1&key=on', [true]);
});

const asCsv = { headers: { Accept: 'text/csv' } };

async function emptyTenant(name) {
  const token = succeeded(await system.api.post('/tenants', { name })).admin_key;
  const env = { FLEETGLASS_URL: system.url, FLEETGLASS_TOKEN: token };
  const api = system.as(token);
  await eventually(async () => expect((await api.get('/types/component/pjlink-projector')).status).toBe(200));
  return { api, load: (input, ...flags) => system.cli(['import', '-', ...flags], { env, input }) };
}

test('an inventory is planned, loaded, left alone the second time, and changed only where it differs', async () => {
  const { api, load } = await emptyTenant('sheet');
  succeeded(await api.post('/nodes', { name: 'edge' }));
  const sheet = [
    'Name;Kind;Location;Type;Node;Inputs.Host;inputs.port;labels.asset;variables.host;Notes',
    'beamer-1;;hq/floor-3/room-301;pjlink-projector;edge;007;4353;0042;;old',
    'beamer-2;;room-301;pjlink-projector;;;;;;',
    'hq;location;;;;;;;1234;',
  ].join('\r\n');
  const plan = await load(sheet, '--dry-run');
  expect(plan).toMatchObject({ code: 0, stderr: expect.stringContaining('The column "Notes" was left out') });
  expect(plan.stdout).toContain('create location room-301: parent "floor-3"\n');
  expect(await api.all('/locations')).toEqual([]);

  expect((await load(sheet)).stdout).toContain('Created 3 locations and 2 components');
  const loaded = await api.all('/components');
  expect(loaded[0]).toMatchObject({
    location: 'room-301',
    node: 'edge',
    inputs: { host: '007', port: 4353 },
    labels: { asset: '0042' },
  });
  expect((await load(sheet)).stdout).toContain(
    'Created 0 locations and 0 components, and changed 0 locations and 0 components',
  );
  expect(await api.all('/components')).toEqual(loaded);

  expect((await load('name,label,location,inputs.port,desired.input\nBEAMER-1,Left,,4354,31')).code).toBe(0);
  const [changed] = await api.all('/components');
  expect(changed).toMatchObject({
    name: 'beamer-1',
    label: 'Left',
    desired: { input: '31' },
    location: 'room-301',
    inputs: { host: '007', port: 4354 },
  });

  const faulty = await load('name,location,type\nfine,annex,\nodd,annex,toaster');
  expect([faulty.code, faulty.stderr]).toEqual([1, expect.stringContaining('line 3: there is no type "toaster"')]);
  expect((await api.get('/locations/annex')).status).toBe(404);
});

test('a row that the server refuses costs only itself and what lies in it', async () => {
  for (const name of ['east', 'west']) succeeded(await system.api.post('/locations', { name }));
  const { token } = await system.principalWith('operator', 'east');
  const env = { FLEETGLASS_URL: system.url, FLEETGLASS_TOKEN: token };
  const input = 'name,location\nlamp-1,west/hall\nlamp-2,stairs';
  const { code, stdout, stderr } = await system.cli(['import', '-', '--location', 'east'], { env, input });
  expect([code, stdout]).toEqual([1, expect.stringContaining('Created 1 location and 1 component')]);
  expect(stderr).toMatch(
    /line 2: the location "west" was refused.*\nline 2: "hall" was left out.*\nline 2: "lamp-1" was left/,
  );
  expect((await system.api.get('/locations/stairs')).body.parent).toBe('east');
});

test('exported locations and components load into an empty tenant as they were', async () => {
  const [from, to] = await Promise.all([emptyTenant('from'), emptyTenant('to')]);
  const value = fc.oneof(awkwardText(['\r']), fc.integer(), fc.boolean());
  const settings = fc.record({
    label: awkwardText(),
    labels: fc.dictionary(fc.constantFrom('a', 'B.c'), awkwardText(['\r'])),
    variables: fc.dictionary(fc.constantFrom('x', 'port'), value),
  });
  for (const [index, fields] of fc.sample(settings, { seed: 5, numRuns: 15 }).entries()) {
    const parent = index > 0 ? `-${index >> 1}` : null;
    succeeded(await from.api.post('/locations', { name: `-${index}`, parent, ...fields }));
    const binding =
      index % 2 ? { type: 'pjlink-projector', inputs: { host: `=0${index}` }, desired: { power: 'on' } } : {};
    succeeded(await from.api.post('/components', { name: `-${index}`, location: parent, ...fields, ...binding }));
  }
  for (const list of ['/locations', '/components']) {
    const { body } = await from.api.get(`${list}?page_size=4`, undefined, asCsv);
    expect(await to.load(body)).toMatchObject({ code: 0, stderr: '' });
    const path = `${list}?fields=name,label,labels,variables,${list === '/locations' ? 'parent' : 'location,type,inputs,desired'}`;
    expect(await to.api.all(path)).toEqual(await from.api.all(path));
  }
});

test("lists and views export in the caller's scope, with filter, order and fields, and refuse as problems", async () => {
  const file = saved('scoped.csv', 'building,room,device\nwing,cellar,pump-1\nwing,cellar,pump-2\nwing,roof,pump-3');
  expect((await system.cli(['import', file])).code).toBe(0);
  const { api } = await system.principalWith('viewer', 'cellar');
  const query = "filter=name.startsWith('pump')&order_by=name desc&fields=location,name&page_size=1";
  const list = await api.get(`/components?${query}`, undefined, asCsv);
  expect(list.headers.get('Content-Type')).toMatch(/^text\/csv; charset=utf-8/);
  expect(list.body).toBe('"location","name"\r\n"cellar","pump-2"\r\n"cellar","pump-1"\r\n');

  const samples = ['pump-1', 'pump-3'].map((component) => ({ component, key: '=heat', value: -4.5 }));
  succeeded(await system.api.post('/telemetry:push', { samples }));
  await eventually(async () => {
    const { body } = await api.get('/views/latest:run?fields=component,key,value', undefined, asCsv);
    expect(parse(body, { columns: true, cast: true })).toEqual([{ component: 'pump-1', key: "'=heat", value: -4.5 }]);
  });
  const refused = await api.get('/components?filter=nope', undefined, asCsv);
  expect([refused.status, refused.body.code]).toEqual([400, 'invalid_filter']);
});

test('every list in the OpenAPI document that needs no parameter gives its columns as CSV', async () => {
  const { paths } = (await system.api.get('/openapi.json')).body;
  const lists = Object.keys(paths).filter((path) => {
    const { operationId = '', parameters = [] } = paths[path].get ?? {};
    return operationId.endsWith('.list') && !parameters.some(({ required }) => required);
  });
  expect(lists.length).toBeGreaterThan(15);
  for (const path of lists) {
    expect(paths[path].get.responses[200].content).toHaveProperty(['text/csv']);
    const { status, body } = await system.api.get(path.replace('/api/v1', ''), undefined, asCsv);
    expect([path, status, parse(body)[0].length > 1]).toEqual([path, 200, true]);
  }
});
