import { openConnection } from '../connection.ts';
import { type Driver, latencyMs } from '../driver.ts';

export const driver = (): Driver<'probe'> => ({
  async ask(request, call) {
    const startMs = performance.now();
    await openConnection(call.bindings.endpoint(request), call);
    return { latency_ms: latencyMs(startMs) };
  },
});
