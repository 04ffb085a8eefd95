import { copyFileSync, mkdtempSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MAX_PUSH_SAMPLES } from '@fleetglass/contracts';
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { pino } from 'pino';
import { openStateFolder } from '../state/folder.ts';
import { Spool } from './spool.ts';
import { SpoolFile } from './spool-file.ts';

const MIB = 1024 ** 2;
const component = '3f2b8c1e-7a54-4d0b-9c1e-5b6a7d8e9f00';
let folder: string;
let logged: string;
const log = pino({}, { write: (line) => (logged += line) });

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'fleetglass-spool-'));
  logged = '';
});
afterEach(() => {
  jest.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

const open = (maxBytes = 64 * MIB, name = 'spool.db') => new Spool(join(folder, name), maxBytes, log);
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => from + index);
const samples = (from: number, to: number) =>
  range(from, to).map((value) => ({ component, key: 'k', ts: 1_700_000_000_000 + value, value }));
const valuesOf = (body: string): number[] => JSON.parse(body).samples.map(({ value }) => value);

function drain(spool: Spool) {
  const batches = [];
  for (let batch = spool.nextBatch(); batch; batch = spool.nextBatch()) {
    batches.push(batch);
    spool.delivered();
  }
  return { batches, values: batches.flatMap(({ body }) => valuesOf(body)) };
}

/** The files as a `kill -9` would leave them, less the last bytes of the log. */
function afterCrash(tornBytes: number) {
  for (const suffix of ['', '-wal']) copyFileSync(join(folder, `spool.db${suffix}`), join(folder, `left.db${suffix}`));
  truncateSync(join(folder, 'left.db-wal'), statSync(join(folder, 'left.db-wal')).size - tornBytes);
  return open(64 * MIB, 'left.db');
}

test('drains in order, in batches that the server takes, each with an id of its own', () => {
  const spool = open();
  spool.append(samples(0, 20_000));
  spool.append(samples(0, 500).map((sample) => ({ ...sample, value: '界'.repeat(1024) })));
  const { batches, values } = drain(spool);
  expect(values.slice(0, 20_000)).toEqual(range(0, 20_000));
  expect(values).toHaveLength(20_500);
  expect(Math.max(...batches.map(({ body }) => Buffer.byteLength(body)))).toBeLessThan(900_000);
  expect(Math.max(...batches.map(({ body }) => valuesOf(body).length))).toBeLessThanOrEqual(MAX_PUSH_SAMPLES);
  expect(new Set(batches.map(({ id }) => id)).size).toBe(batches.length);
  expect(spool.status).toEqual({ spooled_samples: 0, dropped_samples: 0 });
});

test('an unacknowledged batch is the same after a crash, whatever came later', () => {
  const spool = open();
  spool.append(samples(0, 3));
  const sent = spool.nextBatch();
  spool.append(samples(3, 5));
  const { batches, values } = drain(afterCrash(0));
  expect(batches[0]).toEqual(sent);
  expect(values).toEqual(range(0, 5));
});

test('new samples never take the id of a batch from before a restart', () => {
  const spool = open();
  spool.append(samples(0, 3));
  const [first] = drain(spool).batches;
  const restarted = afterCrash(0);
  restarted.append(samples(3, 4));
  const { batches, values } = drain(restarted);
  expect(values).toEqual([3]);
  expect(batches[0].id).not.toBe(first.id);
});

test('a torn write loses only itself', () => {
  const spool = open();
  spool.append(samples(0, 3));
  spool.append(samples(3, 6));
  const restarted = afterCrash(100);
  restarted.append(samples(6, 7));
  expect(drain(restarted).values).toEqual([0, 1, 2, 6]);
});

test('overflow drops the oldest, also from a batch in flight, and the count lasts', () => {
  const spool = open(MIB);
  spool.append(samples(0, 100));
  spool.nextBatch();
  for (let from = 100; from < 30_000; from += 100) spool.append(samples(from, from + 100));
  const { dropped_samples } = spool.status;
  spool.close();
  expect(statSync(join(folder, 'spool.db')).size).toBeLessThan(1.1 * MIB);
  expect(logged.match(/spool is full/g)).toHaveLength(1);

  const restarted = open(MIB);
  expect(restarted.status).toEqual({ dropped_samples, spooled_samples: 30_000 - dropped_samples });
  expect(restarted.status.spooled_samples).toBeGreaterThan(7000);
  expect(drain(restarted).values).toEqual(range(dropped_samples, 30_000));
});

test('while the disk refuses writes, samples wait in bounded memory and still drain in order', () => {
  const spool = open();
  spool.append(samples(0, 10));
  const write = jest.spyOn(SpoolFile.prototype, 'write').mockImplementation(() => {
    throw new Error('database or disk is full');
  });
  spool.append(samples(10, 20));
  expect(drain(spool).values).toEqual(range(0, 20));
  expect(logged).toContain('disk is full');

  spool.append(samples(20, 60_000));
  const { dropped_samples } = spool.status;
  expect(dropped_samples).toBeGreaterThan(0);
  write.mockRestore();
  spool.append(samples(60_000, 60_001));
  spool.close();
  const restarted = open();
  expect(restarted.status.dropped_samples).toBe(dropped_samples);
  expect(drain(restarted).values).toEqual(range(20 + dropped_samples, 60_001));
});

test('a damaged spool is set aside, and a damaged journal stops the start', () => {
  writeFileSync(join(folder, 'spool.db'), 'x'.repeat(8192));
  const { spool, journal } = openStateFolder(folder, MIB, log);
  spool.append(samples(0, 1));
  expect(drain(spool).values).toEqual([0]);
  expect(statSync(join(folder, 'spool.db.damaged')).size).toBe(8192);
  spool.close();
  journal.close();
  writeFileSync(join(folder, 'journal.db'), 'x'.repeat(8192));
  expect(() => openStateFolder(folder, MIB, log)).toThrow(/journal.db is damaged/);
});
