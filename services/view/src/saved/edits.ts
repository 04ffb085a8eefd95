import { ApiError, savedViewResource } from '@fleetglass/contracts';
import type { ServiceContext } from '@fleetglass/runtime';
import { onRecordWith } from '../live/records.ts';
import type { ComputedView } from '../views/declaration.ts';
import { type SavedViewRow, savedViews } from './table.ts';

/** For one request. A live read ends when the saved view changes, since its columns may have. */
export function endingOnEdit(context: ServiceContext, saved: SavedViewRow, view: ComputedView): ComputedView {
  const { watch } = view;
  if (!watch) return view;
  const { id, tenant_id: tenantId, version } = saved;
  let isSuspect = false;
  return {
    ...view,
    async rows(parameters, call) {
      if (isSuspect) {
        isSuspect = false;
        if ((await context.unscoped.storeIn(tenantId).find(savedViews, id))?.version !== version)
          throw new ApiError('conflict', 'The saved view has been changed or deleted. Subscribe again.');
      }
      return view.rows(parameters, call);
    },
    watch(signal, parameters, call) {
      const stopSource = watch(signal, parameters, call);
      const stopRecords = onRecordWith(context, { tenantId, resource: savedViewResource.name, text: id }, () => {
        isSuspect = true;
        signal();
      });
      return () => {
        stopSource();
        stopRecords();
      };
    },
  };
}
