import { tenantReplica } from '@fleetglass/contracts';
import type { Call, Handler, ServiceContext, WriteCall, WriteStore } from '@fleetglass/runtime';
import { types } from '../table.ts';
import { shippedTypes } from './catalog.ts';

const RECHECK_MS = 60_000;

/** Creates the shipped types, or brings them in line with this version. A user's type of the same name stays. */
async function install(store: WriteStore): Promise<void> {
  await store.serialize('shipped types');
  for (const type of shippedTypes) {
    const row = await store.find(types, type.name);
    if (!row) await store.insert(types, { ...type, built_in: true });
    else if (row.built_in) await store.update(types, row, type);
  }
}

/**
 * Installs the shipped types in every tenant, once for each start. Another service makes tenants, so a request can come
 * before that is done: the handlers are wrapped to see the types even then.
 */
export function withShippedTypes({ model, unscoped, background }: ServiceContext, handlers: Handler[]): Handler[] {
  const tenants = model.of(tenantReplica);
  const installed = new Set<string>();

  async function ensure(tenantId: string): Promise<void> {
    if (installed.has(tenantId)) return;
    await unscoped.transact({ operation: 'component_type.install' }, (transaction) =>
      install(transaction.storeIn(tenantId)),
    );
    installed.add(tenantId);
  }

  tenants.onChange(
    background.every('shipped types', RECHECK_MS, async (signal) => {
      for (const { id } of tenants.values()) if (!signal.aborted) await ensure(id);
    }),
  );

  return handlers.map((handler): Handler => {
    if (handler.style === 'query') {
      return {
        ...handler,
        async run(input: Record<string, unknown>, call: Call): Promise<unknown> {
          await ensure(call.caller.tenantId);
          return handler.run(input, call);
        },
      };
    }
    if (handler.style !== 'mutation') return handler;
    return {
      ...handler,
      async run(input: Record<string, unknown>, call: WriteCall): Promise<unknown> {
        // In its own transaction: waiting for a second connection while holding one could drain the pool.
        if (!installed.has(call.caller.tenantId)) await install(call.store.unscoped());
        return handler.run(input, call);
      },
    };
  });
}
