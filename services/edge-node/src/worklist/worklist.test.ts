import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { pino } from 'pino';
import { fetchWork } from './fetch.ts';
import { KeptWork } from './kept-work.ts';

const folder = mkdtempSync(join(tmpdir(), 'fleetglass-worklist-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('pages are joined, and a change between them starts the fetch again', async () => {
  const page = (revision, id, next_page_token) => ({
    revision,
    types: { [id]: {} },
    components: [id],
    next_page_token,
  });
  const pages = [page('1', 'a', 't'), page('2', 'b', ''), page('2', 'c', 't'), page('2', 'b', '')];
  expect(await fetchWork({ request: async () => pages.shift() })).toEqual({
    revision: '2',
    types: { c: {}, b: {} },
    components: ['c', 'b'],
  });
});

test('the kept worklist opens with its key file under any credentials, or else with the same credentials', () => {
  const item = { id: randomUUID(), name: 'a', type: null, inputs: {}, secrets: { password: 'opensesame' } };
  const work = { revision: '1', types: {}, components: [item] };
  const kept = (keyFile, creds) =>
    new KeptWork(join(folder, 'worklist'), join(folder, keyFile), () => creds, pino({ level: 'silent' }));
  kept('key', 'old').save(work);
  expect(kept('key', 'new').load()).toEqual(work);
  expect(kept('other-key', 'old').load()).toBeUndefined();
  kept('missing/key', 'old').save(work);
  expect(kept('missing/key', 'old').load()).toEqual(work);
  expect(kept('missing/key', 'new').load()).toBeUndefined();
});
