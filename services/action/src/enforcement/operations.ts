import { DEFAULT_COMMAND_TTL, durationMs, enforcementOperations } from '@fleetglass/contracts';
import { type Handler, mutation, type ServiceContext } from '@fleetglass/runtime';
import { awaitEnd, targetComponent } from '../commands/operations.ts';
import { acceptEnforcement } from './accept.ts';

export function enforceHandler(context: ServiceContext, wakeRunner: () => void): Handler {
  return mutation(
    enforcementOperations.enforce,
    ({ id, keys, ttl = DEFAULT_COMMAND_TTL }, call) =>
      acceptEnforcement(context, call, targetComponent(context.model, call, id), {
        keys: keys ?? null,
        ttl_ms: durationMs(ttl),
        retry_of: null,
      }),
    {
      after(action, { wait = '0s' }, call) {
        wakeRunner();
        return awaitEnd(context, call, action, Date.now() + durationMs(wait));
      },
    },
  );
}
