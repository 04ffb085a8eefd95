import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connectToMesh } from '@fleetglass/contracts/bus';
import { createLogger } from '@fleetglass/runtime';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { encodeAccount, encodeUser, fmtCreds } from '@nats-io/jwt';
import { createAccount, createUser } from '@nats-io/nkeys';
import { type DataFolder, openDataFolder } from '../folder/data-folder.ts';
import { Ledger } from '../processes/ledger.ts';
import { Supervisor } from '../processes/supervisor.ts';
import { resolveSettings } from '../settings/resolve.ts';
import { startNats } from './embedded.ts';

const log = createLogger('silent');
let folder: DataFolder;
let supervisor: Supervisor;

beforeAll(async () => {
  folder = await openDataFolder(mkdtempSync(join(tmpdir(), 'fleetglass-test $x "é" ')));
  supervisor = new Supervisor(new Ledger(folder), log);
});
afterAll(async () => {
  await supervisor.stop(['nats']);
  folder.lock.release();
  rmSync(folder.root, { recursive: true });
});

const start = (flags: Record<string, string>) =>
  startNats(folder, resolveSettings(flags, {}), crypto.randomUUID(), supervisor, log);

test('a binary that is not there is named', async () => {
  await expect(start({ natsServer: folder.path('absent') })).rejects.toThrow(/nats did not start .*absent ENOENT/);
});

test('the server takes its settings, refuses strangers, and accepts an account added while it runs', async () => {
  const url = (await start({ sync: 'always' })).settings.nats_url;
  const system = await connectToMesh({ url, creds: readFileSync(folder.path('secrets/system.creds'), 'utf8') }, 'test');
  try {
    expect((await system.request('$SYS.REQ.SERVER.PING.VARZ')).json().data).toMatchObject({
      host: '127.0.0.1',
      max_payload: 8 * 1024 ** 2,
      jetstream: { config: { sync_always: true, max_storage: 1024 ** 4 } },
    });
    await expect(connectToMesh({ url }, 'stranger')).rejects.toThrow(/authorization/i);

    const [account, user] = [createAccount(), createUser()];
    const signer = folder.read('secrets/nats-seeds.json').operatorSigning;
    const jwt = await encodeAccount(
      'added',
      account,
      { limits: { conn: -1, subs: -1, data: -1, payload: -1 } },
      { signer },
    );
    expect((await system.request('$SYS.REQ.CLAIMS.UPDATE', jwt)).json().data.code).toBe(200);
    const creds = new TextDecoder().decode(fmtCreds(await encodeUser('added', user, account), user));
    await (await connectToMesh({ url, creds }, 'added')).close();
  } finally {
    await system.close();
  }
});
