import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { eventually } from '../support/eventually.ts';
import { type System, startSystem } from '../support/system.ts';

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
