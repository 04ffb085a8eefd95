import { type Operation, readinessOperation, servicesOf } from '@fleetglass/contracts';
import type { BusClient } from '@fleetglass/contracts/bus';
import type { Hono } from 'hono';
import type { GatewayEnv } from './exchange.ts';

const READINESS_TIMEOUT_MS = 4000;

export function addHealthRoutes(app: Hono<GatewayEnv>, catalog: readonly Operation[], bus: BusClient): void {
  const checks = servicesOf(catalog).map(readinessOperation);
  const stateOf = (check: (typeof checks)[number]): Promise<string> =>
    bus.call(check, {}, { timeoutMs: READINESS_TIMEOUT_MS }).then(
      ({ ready, waiting_for }) => (ready ? 'ready' : `waiting for ${waiting_for.join(', ')}`),
      () => 'down',
    );

  app.get('/healthz', (exchange) => exchange.json({ status: 'ok' }));
  app.get('/readyz', async (exchange) => {
    const states = await Promise.all(checks.map(async (check) => [check.service, await stateOf(check)] as const));
    const services = Object.fromEntries(states);
    if (states.every(([, state]) => state === 'ready')) return exchange.json({ status: 'ready', services });
    return exchange.json({ status: 'degraded', services }, 503, { 'Retry-After': '1' });
  });
}
