/**
 * Imports a real sensor history and compares the alarms with the expected ones, in one process and with --processes.
 * Usage: node tests/acceptance/sensor-history.ts <folder with machine_temperature.csv and expected-alarms.json>
 */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Json, succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { type System, startSystem } from '../support/system.ts';

const COMPONENT = 'machine';
const KEY = 'temperature';
const SAMPLES = 22_683;
const ALARMS = 53;

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Give the folder that holds machine_temperature.csv and expected-alarms.json.');
  process.exit(2);
}
const file = resolve(folder, 'machine_temperature.csv');
const expected: { rule: { name: string }; alarms: unknown[] }[] = JSON.parse(
  readFileSync(resolve(folder, 'expected-alarms.json'), 'utf8'),
);

/** The file's samples, read without the importer. Of two with one timestamp, the first counts. */
function expectedSamples(): { ts: string; value: number }[] {
  const values = new Map<string, number>();
  for (const line of readFileSync(file, 'utf8').trim().split('\n').slice(1)) {
    const [time = '', value] = line.split(',');
    const ts = `${time.replace(' ', 'T')}.000Z`;
    if (!values.has(ts)) values.set(ts, Number(value));
  }
  return Array.from(values, ([ts, value]) => ({ ts, value })).sort((left, right) => (left.ts < right.ts ? -1 : 1));
}

async function importHistory(system: System): Promise<void> {
  const { code, stdout, stderr } = await system.cli(['import', file, '--component', COMPONENT, '--key', KEY]);
  assert.equal(code, 0, stdout + stderr);
}

/** A component's samples are handled in order, so once a marker is stored and has its alarm, all before it are done. */
async function drain({ api }: System, instance: string): Promise<void> {
  succeeded(
    await api.post('/telemetry:push', { samples: [{ component: COMPONENT, key: 'marker', instance, value: 1 }] }),
  );
  await eventually(async () => {
    assert.equal((await api.all(`/alarms?filter=rule == 'marker' %26%26 instance == '${instance}'`)).length, 1);
    assert.equal(
      (await api.all(`/datapoints/metric?component=${COMPONENT}&key=marker&instance=${instance}`)).length,
      1,
    );
  }, 60_000);
}

/** Checks the history and the alarms, and returns the alarms whole. */
async function verify(system: System, stage: string): Promise<Json[]> {
  await drain(system, stage);
  const samples = await system.api.all(`/datapoints/metric?component=${COMPONENT}&key=${KEY}`);
  assert.equal(samples.length, SAMPLES, `stored samples after the ${stage}`);
  assert.deepEqual(samples, expectedSamples());
  const alarms = await system.api.all("/alarms?filter=rule != 'marker'&order_by=opened_at");
  for (const { rule, alarms: edges } of expected) {
    const raised = alarms.filter((alarm) => alarm.rule === rule.name);
    assert.deepEqual(
      raised.map(({ opened_at, resolved_at }) => ({ opened_at, resolved_at })),
      edges,
    );
  }
  assert.equal(alarms.length, ALARMS, `alarms after the ${stage}`);
  return alarms;
}

for (const flags of [[], ['--processes']]) {
  const system = await startSystem({ flags });
  try {
    for (const rule of [...expected.map(({ rule }) => rule), { name: 'marker', key: 'marker', fire: 'true' }]) {
      succeeded(await system.api.post('/rules/alarm', rule));
    }
    await importHistory(system);
    const alarms = await verify(system, 'import');
    await importHistory(system);
    assert.deepEqual(await verify(system, 'second-import'), alarms);
    await system.restart();
    assert.deepEqual(await verify(system, 'restart'), alarms);
    await importHistory(system);
    assert.deepEqual(await verify(system, 'import-after-restart'), alarms);
    console.log(
      `${flags[0] ?? 'one process'}: ${SAMPLES} samples and ${ALARMS} alarms, unchanged by imports and a restart`,
    );
  } finally {
    await system.stop();
  }
}
