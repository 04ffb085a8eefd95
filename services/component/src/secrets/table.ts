import { type Secret, secretReplica, secretResource } from '@fleetglass/contracts';
import type { Table, VersionedRow } from '@fleetglass/runtime';
import { placedInLocation } from '../locations/table.ts';

export type SecretRow = Secret & VersionedRow & { location_id: string | null; sealed_value: string };

export const secrets: Table<SecretRow> = {
  ...placedInLocation,
  resource: secretResource,
  name: 'secrets',
  replica: secretReplica,
};

/** A sealed value opens only in its own tenant. */
export function secretPurpose(tenantId: string): string {
  return `device secret ${tenantId}`;
}
