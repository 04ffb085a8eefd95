import { secretOperations as operations } from '@fleetglass/contracts';
import {
  type Handler,
  refuseIfInUse,
  serveCreate,
  serveDelete,
  serveReads,
  serveUpdate,
  type Vault,
  type Where,
  type WriteCall,
} from '@fleetglass/runtime';
import { components } from '../components/table.ts';
import { groups } from '../groups/table.ts';
import { locations, withLocationId } from '../locations/table.ts';
import { defaults } from '../settings/defaults.ts';
import { systems } from '../systems/table.ts';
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
      const sets =
        (column: string): Where =>
        (sql) =>
          sql`${id} in (select value::uuid from jsonb_each_text(t.${sql(column)}))`;
      const handsDown = sets('secret_ids');
      refuseIfInUse(`The secret "${name}"`, [
        await store.usage(components, (sql) => sql`${sets('secret_inputs')(sql)} or ${handsDown(sql)}`),
        await store.usage(locations, handsDown),
        await store.usage(systems, handsDown),
        await store.usage(groups, handsDown),
        { ...(await store.usage(defaults, handsDown)), noun: 'tenant default', names: [] },
      ]);
    }),
  ];
}
