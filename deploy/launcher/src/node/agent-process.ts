import { dirname, join } from 'node:path';
import { forkFleetglass } from '../processes/part-process.ts';
import type { Program } from '../processes/supervisor.ts';
import type { Servers } from '../servers.ts';
import { withoutUserInfo } from '../settings/running.ts';

/** An agent of the launcher's own, with its state beside its creds file. */
export function agentProcess(name: string, credsFile: string, settings: Servers['settings']): Program {
  const flags = ['--creds', credsFile, '--state-dir', join(dirname(credsFile), 'state')];
  // It reaches NATS as the services do, since the address and the certificate can change between starts.
  flags.push('--nats-url', withoutUserInfo(settings.nats_url));
  if (settings.nats_ca) flags.push('--ca', settings.nats_ca);
  if (settings.nats_pinned_cert) flags.push('--pinned-cert', settings.nats_pinned_cert);
  flags.push('--log-level', settings.log_level === 'info' ? 'warn' : settings.log_level);
  return {
    name,
    stopSignal: 'SIGTERM',
    restartDelayMs: 1000,
    launch: () => ({ child: forkFleetglass(['node', 'run', ...flags]), ready: Promise.resolve() }),
  };
}
