import { secretOperations as operations } from '@fleetglass/contracts';
import {
  type Handler,
  refuseIfInUse,
  serveCreate,
  serveDelete,
  serveReads,
  serveUpdate,
  type Vault,
  type WriteCall,
} from '@fleetglass/runtime';
import { components } from '../components/table.ts';
import { withLocationId } from '../locations/table.ts';
import { secretPurpose, secrets } from './table.ts';

export function secretHandlers(vault: Vault): Handler[] {
  const seal = ({ caller }: WriteCall, value: string | undefined): string | undefined =>
    value && vault.seal(secretPurpose(caller.tenantId), value);
  return [
    ...serveReads(operations, secrets),
    serveCreate(operations.create, secrets, ({ value, ...fields }, call) =>
      withLocationId({ ...fields, sealed_value: seal(call, value) }, call),
    ),
    serveUpdate(operations.update, secrets, ({ value, ...fields }, call) =>
      withLocationId({ ...fields, sealed_value: seal(call, value) }, call),
    ),
    serveDelete(operations.delete, secrets, async ({ id, name }, { store }) => {
      const users = await store.usage(
        components,
        (sql) => sql`${id} in (select value::uuid from jsonb_each_text(t.secret_inputs))`,
      );
      refuseIfInUse(`The secret "${name}"`, [users]);
    }),
  ];
}
