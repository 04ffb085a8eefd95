import {
  DEFAULTS_NAME,
  type Defaults,
  defaultsReplica,
  defaultsResource,
  defaultsOperations as operations,
  type Settings,
} from '@fleetglass/contracts';
import {
  type Call,
  type Handler,
  inTenant,
  mergePatch,
  mutation,
  query,
  type ServiceContext,
  type Table,
  type VersionedRow,
  type WriteStore,
} from '@fleetglass/runtime';
import { withSettings } from './columns.ts';
import { secretNames } from './secret-names.ts';
import { refuseWidening } from './widening.ts';

type DefaultsRow = Defaults & VersionedRow & Settings;

export const defaults: Table<DefaultsRow> = {
  resource: defaultsResource,
  name: 'defaults',
  computed: { secrets: secretNames('secret_ids') },
  placement: inTenant,
  replica: defaultsReplica,
};

async function createIfMissing(store: WriteStore, tenantId: string): Promise<void> {
  await store.serialize('defaults');
  if (!(await store.find(defaults, tenantId))) await store.insert(defaults, { id: tenantId, name: DEFAULTS_NAME });
}

/** A tenant's row is made when it is first asked for. */
export function defaultsHandlers(context: ServiceContext): Handler[] {
  const { fleet, unscoped } = context;
  const ensure = async ({ caller: { tenantId } }: Call): Promise<void> => {
    if (fleet.data.defaults(tenantId)) return;
    await unscoped.transact({ operation: 'defaults.create' }, (transaction) =>
      createIfMissing(transaction.storeIn(tenantId), tenantId),
    );
  };
  return [
    query(operations.get, ({ id }, call) => ensure(call).then(() => call.store.get(defaults, id))),
    query(operations.list, (input, call) => ensure(call).then(() => call.store.list(defaults, input, call.pageTokens))),
    mutation(operations.update, async ({ id, labels, ...changes }, { caller, store }) => {
      if (!fleet.data.defaults(caller.tenantId)) await createIfMissing(store.unscoped(), caller.tenantId);
      const before = await store.target(defaults, id);
      const columns = {
        ...(await withSettings(changes, store, before)),
        labels: labels && mergePatch('labels', before.labels, labels),
      };
      const after = await store.update(defaults, before, columns);
      refuseWidening(context, caller, { data: { defaults: () => after } });
      return after;
    }),
  ];
}
