import { createLogger } from '@fleetglass/runtime';
import { hostGateway, hostServices } from '../hosting.ts';
import { joiningSettings } from '../settings/running.ts';
import { runUntilStopped, whenServersAnswer } from './lifetime.ts';

export async function serve(name: string, flags: Record<string, unknown>): Promise<void> {
  const settings = joiningSettings(flags);
  const log = createLogger(settings.log_level);
  // The parent was killed, and its servers are going too. An orderly stop would only wait for them.
  process.once('disconnect', () => process.exit(1));
  await runUntilStopped(`fleetglass-${name}`, log, async ({ cleanup, signal }) => {
    const part = await whenServersAnswer(signal, log, () =>
      name === 'gateway' ? hostGateway(settings, log) : hostServices([name], settings, log),
    );
    cleanup.defer(() => part.stop());
    console.log('url' in part ? `The gateway is serving at ${part.url}` : `The ${name} service is serving.`);
    if (process.connected) process.send?.('serving');
  });
}
