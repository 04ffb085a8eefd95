import { openConnection } from '../connection.ts';
import type { Driver } from '../driver.ts';

export const driver = (): Driver<'probe'> => ({
  async ask(request, { bindings, signal }) {
    const startMs = performance.now();
    await openConnection(bindings.endpoint(request), signal);
    return { latency_ms: Math.round((performance.now() - startMs) * 100) / 100 };
  },
});
