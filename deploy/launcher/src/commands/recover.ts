import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultDataDir } from '@fleetglass/cli';
import { localOperations } from '@fleetglass/contracts';
import { BusClient, connectToMesh } from '@fleetglass/contracts/bus';
import { busSettings, joiningSettings } from '../settings/running.ts';

function addressOf(dataDir: string | undefined): string {
  const file = dataDir && join(dataDir, 'connection.json');
  if (file && existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')).url;
  return process.env.FLEETGLASS_URL?.replace(/\/$/, '') ?? "<the gateway's address>";
}

export async function recover(flags: { principal?: string; tenant?: string }): Promise<void> {
  const settings = joiningSettings(flags, defaultDataDir());
  const nats = await connectToMesh(busSettings(settings), 'recover').catch((error: Error) => {
    throw new Error(`Cannot reach the system's NATS server (${error.message}). Is Fleetglass running?`);
  });
  try {
    const input = { tenant: flags.tenant, principal: flags.principal, recover: true };
    const { principal, path } = await new BusClient(nats).call(localOperations.link, input);
    if (!path) throw new Error('The first admin is gone. Name the person to let in with --principal.');
    console.log(
      `Open this link to set a new password for ${principal}. It works once.\n\n  ${addressOf(settings.data_dir)}${path}\n`,
    );
  } finally {
    await nats.close();
  }
}
