import { type CredentialSource, runAgent } from '@fleetglass/edge-node';
import manifest from '../../../../package.json' with { type: 'json' };

const SHUTDOWN_PATIENCE_MS = 10_000;

export interface RunOptions extends CredentialSource {
  stateDir?: string;
  spoolMib: number;
  logLevel: string;
}

export async function run({ stateDir, spoolMib, ...options }: RunOptions): Promise<never> {
  const stopping = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stopping.abort());
  stopping.signal.addEventListener('abort', () => setTimeout(() => process.exit(1), SHUTDOWN_PATIENCE_MS));
  await runAgent(
    {
      ...options,
      stateDir: stateDir ?? `${options.creds}.state`,
      spoolBytes: spoolMib * 1024 ** 2,
      agent: `fleetglass ${manifest.version}`,
    },
    stopping.signal,
  );
  process.exit();
}
