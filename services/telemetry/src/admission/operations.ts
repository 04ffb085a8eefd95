import { telemetryOperations } from '@fleetglass/contracts';
import { type Caller, type Handler, ingest, type ServiceContext } from '@fleetglass/runtime';
import { admit, type Catalog, type Speaker } from './admission.ts';
import { publishSamples } from './publishing.ts';

export function speakerOf(caller: Caller): Speaker {
  const [pushable, readable] = [caller.scope('telemetry:push'), caller.scope('component:read')];
  return {
    tenantId: caller.tenantId,
    standing({ location_id }) {
      if (pushable.allows({ location_id })) return 'allowed';
      return readable.allows({ location_id }) ? 'forbidden' : 'hidden';
    },
  };
}

export function pushHandler({ jetStream }: ServiceContext, catalog: Catalog): Handler {
  return ingest(telemetryOperations.push, async ({ samples }, { caller, correlationId, trace }) => {
    const receivedAtMs = Date.now();
    const { admitted, rejected } = await admit(catalog, speakerOf(caller), samples, receivedAtMs);
    await publishSamples(jetStream, { tenant_id: caller.tenantId, receivedAtMs, correlationId }, admitted, trace);
    return { accepted: admitted.length, rejected };
  });
}
