import { componentService } from '@fleetglass/component';
import type { Service } from '@fleetglass/runtime';
import type { Settings } from './settings/resolve.ts';
import { busSettings, fileOf, withoutUserInfo } from './settings/running.ts';

export function configuredComponent(settings: Settings): Service {
  const bus = busSettings(settings);
  const systemCreds = fileOf(settings, 'nats_system_creds');
  const signingSeed = settings.nats_signing_key;
  if (!systemCreds && !signingSeed) return componentService();
  if (!systemCreds || !signingSeed || !bus.creds)
    throw new Error('To enrol nodes, give all of --nats-creds, --nats-system-creds and --nats-signing-key-file.');
  return componentService({
    nodeAccess: {
      system: { ...bus, creds: systemCreds },
      meshCreds: bus.creds,
      signingSeed,
      url: withoutUserInfo(settings.node_nats_url ?? bus.url),
      ca: bus.ca ?? null,
    },
  });
}
