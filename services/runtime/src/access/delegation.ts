import type { Delegation, Operation } from '@fleetglass/contracts';
import type { z } from 'zod';
import type { ServiceContext } from '../service.ts';
import { callerless, type Handler, type Request } from '../serving/handler.ts';
import { Store, type Viewer } from '../storage/store.ts';
import type { Caller } from './caller.ts';
import { scopeOf } from './scope.ts';

/** Hands on each of the permissions, for wherever the caller holds `within` as well. */
export function delegate(
  { coverage }: ServiceContext,
  caller: Caller,
  within: string,
  permissions: readonly string[],
): Delegation {
  const entries = permissions.map((permission): [string, Delegation['reach'][string]] => {
    const reach = coverage.intersect(caller.reach(within), caller.reach(permission));
    return [permission, reach === 'tenant' ? reach : [...reach]];
  });
  return { tenant_id: caller.tenantId, reach: Object.fromEntries(entries) };
}

export type DelegatedCall = Request & Viewer & { store: Store };

/** Serves an internal read with a store that is scoped by the input's `on_behalf`. */
export function onBehalf<I extends z.ZodObject<{ on_behalf: typeof Delegation }>, O extends z.ZodObject>(
  { model, coverage, unscoped }: ServiceContext,
  operation: Operation<I, O>,
  run: (input: z.output<I>, call: DelegatedCall) => Promise<z.input<O>>,
): Handler {
  if (operation.access !== 'mesh') throw new Error(`${operation.name} takes a delegation, so it must be internal.`);
  return callerless(operation, async (input, request) => {
    await model.catchUp();
    const { tenant_id, reach } = input.on_behalf;
    const viewer: Viewer = {
      tenantId: tenant_id,
      scope: (permission) => scopeOf(coverage, reach[permission] ?? [], null),
    };
    return run(input, { ...request, ...viewer, store: new Store(unscoped.sql, viewer) });
  });
}
