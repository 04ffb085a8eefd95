import { type SavedView, savedViewResource } from '@fleetglass/contracts';
import { sharedInTenant, type Table, type VersionedRow } from '@fleetglass/runtime';

export type SavedViewRow = SavedView & VersionedRow;

export const savedViews: Table<SavedViewRow> = {
  resource: savedViewResource,
  name: 'saved_views',
  placement: sharedInTenant,
};
