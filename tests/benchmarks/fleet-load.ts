import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Json, succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import type { System } from '../support/system.ts';

const BUILDINGS = 10;
const FLOORS = 100;
const COMPONENTS_PER_ROOM = 20;
const ROWS_PER_WRITE = 10_000;
const POLL_MS = 1000;
const LOAD_TIMEOUT_MS = 300_000;

const numbered = (stem: string, index: number): string => `${stem}-${String(index).padStart(6, '0')}`;
const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/**
 * Two sites of five buildings of ten floors, with a system in each room. Components are numbered like asset tags: in
 * turn across the rooms, so that a name says nothing of a place.
 */
function layOut(size: number): Record<'locations' | 'components' | 'systems', Json[]> {
  const level = (stem: string, count: number, parents: Json[]): Json[] =>
    range(count).map((index) => ({
      id: randomUUID(),
      name: `${stem}-${index}`,
      parent_id: parents[index % parents.length]?.id ?? null,
    }));
  const sites = level('site', 2, []);
  const buildings = level('building', BUILDINGS, sites);
  const floors = level('floor', FLOORS, buildings);
  const rooms = level('room', size / COMPONENTS_PER_ROOM, floors);
  const components = range(size).map((index) => ({
    id: randomUUID(),
    name: numbered('device', index),
    location_id: rooms[index % rooms.length].id,
  }));
  const systems = rooms.map((room, index) => {
    const member_ids = range(3).map((seat) => components[index + seat * rooms.length]?.id);
    const staffing = [
      { name: 'display', member_ids: member_ids.slice(0, 1), quorum: 1, impact: 'outage' },
      { name: 'microphones', member_ids: member_ids.slice(1), quorum: 2, impact: 'degraded' },
    ];
    return { id: randomUUID(), name: numbered('av', index), location_id: room.id, staffing, member_ids };
  });
  return { locations: [...sites, ...buildings, ...floors, ...rooms], components, systems };
}

/** Straight into the owner's tables. With a new source id, it publishes them to the replicas at its next start. */
async function insertFleet(system: System, size: number): Promise<void> {
  const sql = system.sql('component');
  const [tenant] = await system.sql('identity')`select id from tenants`;
  for (const [table, rows] of Object.entries(layOut(size))) {
    const columns = sql.unsafe(Object.keys(rows[0]).join());
    for (let start = 0; start < rows.length; start += ROWS_PER_WRITE) {
      const part = JSON.stringify(rows.slice(start, start + ROWS_PER_WRITE));
      await sql`
        insert into ${sql(table)} (tenant_id, version, created_at, updated_at, ${columns})
        select ${tenant?.id}, 1, now(), now(), ${columns}
        from jsonb_populate_recordset(null::${sql(table)}, ${part}::text::jsonb)`;
    }
  }
  await sql`update source set id = gen_random_uuid()`;
  await system.restart();
}

/** Every component reports, and a tenth of them, spread over all rooms, breach a rule. */
export async function loadFleet(system: System, size: number): Promise<void> {
  const { api } = system;
  const startedMs = performance.now();
  const tell = (stage: string): void =>
    console.log(`${Math.round((performance.now() - startedMs) / 1000)} s: ${stage}`);
  const patiently = <Result>(work: () => Promise<Result>): Promise<Result> => eventually(work, LOAD_TIMEOUT_MS);
  succeeded(await api.post('/rules/alarm', { name: 'warm', key: 'temperature', fire: 'value == 70' }));
  succeeded(
    await api.post('/rules/alarm', { name: 'hot', key: 'temperature', fire: 'value == 90', severity: 'critical' }),
  );
  await insertFleet(system, size);
  tell(`${size} components are stored and published`);
  const ts = new Date().toISOString();
  const rank = (index: number): number => (index * 7919 + Math.floor(index / 100) * 13) % 100;
  for (let start = 0; start < size; start += ROWS_PER_WRITE) {
    const samples = range(ROWS_PER_WRITE).map((offset) => {
      const value = rank(start + offset) < 10 ? (rank(start + offset) < 2 ? 90 : 70) : 40;
      return { component: numbered('device', start + offset), key: 'temperature', ts, value };
    });
    await patiently(async () => {
      const { accepted } = succeeded(await api.post('/telemetry:push', { samples }));
      if (accepted !== samples.length) throw new Error(`Only ${accepted} samples were accepted.`);
    });
  }
  tell('each has reported');
  await patiently(async () => {
    await sleep(POLL_MS);
    const [counts] = await system.sql('view')`
      select coalesce(sum(json_array_length(state -> 'alarms')), 0) as alarms from health_states`;
    const [audited] = await system.sql('audit')`select count(*) from entries where resource = 'alarm'`;
    const { rows } = succeeded(await api.get('/views/fleet-health:run?health=unknown'));
    if (counts?.alarms !== size / 10 || audited?.count < size / 10 || rows.length > 0)
      throw new Error(`The fleet has not settled: ${counts?.alarms} alarms are open.`);
  });
  tell(`${size / 10} alarms are open and counted`);
  // Autovacuum would get to this within a minute.
  for (const service of ['component', 'alarm', 'audit', 'view']) await system.sql(service)`analyze`;
}
