import { secretReplica } from '@fleetglass/contracts';
import type { Service } from '@fleetglass/runtime';
import { alarmStatsView } from './alarm-stats/view.ts';
import { driftView } from './drift/view.ts';
import { explainView } from './explain/view.ts';
import { pruneResolved } from './firing/store.ts';
import { firingNowView } from './firing/view.ts';
import { alarmReader } from './firing/writer.ts';
import { healthViews } from './health/views.ts';
import { withHealth } from './health/writer.ts';
import { historyView } from './history/view.ts';
import { latestView } from './latest/view.ts';
import { latestReader } from './latest/writer.ts';
import { Bookmarks } from './live/bookmarks.ts';
import { databaseId } from './mirror/revisions.ts';
import { nodeStatusView } from './nodes/view.ts';
import { restoreSavedViews } from './saved/restoring.ts';
import { timelineView } from './timeline/view.ts';
import type { ViewSpec } from './views/declaration.ts';
import { viewHandlers } from './views/operations.ts';

export const viewService: Service = {
  name: 'view',
  migrations: new URL('../migrations/', import.meta.url),
  replicas: [secretReplica],
  async start(context) {
    const { background, unscoped } = context;
    const bookmarks = new Bookmarks(context, await databaseId(unscoped.sql), background.signal);
    background.every('prune alarms', 600_000, () => pruneResolved(unscoped.sql));
    const latest = latestView(context);
    restoreSavedViews(context);
    const views: ViewSpec[] = [
      alarmStatsView(context),
      explainView(context),
      historyView(context),
      nodeStatusView(context),
      timelineView(context),
      latest,
      driftView(context, latest.source),
      ...healthViews(context),
      firingNowView(context),
    ];
    return {
      handlers: [...viewHandlers(context, views, bookmarks)],
      readers: [latestReader(context), withHealth(context, alarmReader(context))],
    };
  },
};
