import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { findTarget } from './target.ts';

const dataDir = mkdtempSync(join(tmpdir(), 'fleetglass-target-'));
const local = { url: 'http://127.0.0.1:8080', token: 'local' };
writeFileSync(join(dataDir, 'connection.json'), JSON.stringify(local));
afterAll(() => rmSync(dataDir, { recursive: true }));

test('a flag beats the environment, which beats the connection file', async () => {
  const env = { FLEETGLASS_URL: 'http://127.0.0.1:1/api/v1/', FLEETGLASS_TOKEN: 'mine' };
  expect(await findTarget({}, { FLEETGLASS_DATA_DIR: dataDir })).toEqual(local);
  expect(await findTarget({ dataDir }, env)).toEqual({ url: 'http://127.0.0.1:1', token: 'mine' });
  expect((await findTarget({ url: 'http://127.0.0.1:2' }, env)).url).toBe('http://127.0.0.1:2');
});

test('the local key is not used for another address', async () => {
  await expect(findTarget({ dataDir, url: 'http://127.0.0.1:2' }, {})).rejects.toThrow('Set FLEETGLASS_TOKEN');
});

test('says how to get a server when there is none', async () => {
  await expect(findTarget({ dataDir: join(dataDir, 'none') }, {})).rejects.toThrow('fleetglass up');
});
