import { calcRuleReplica, componentReplica } from '@fleetglass/contracts';
import type { Service } from '@fleetglass/runtime';
import { pushHandler } from './admission/operations.ts';
import { startCalculator } from './calculations/calculator.ts';
import { calcRuleHandlers, calcRuleTable } from './calculations/operations.ts';
import { reportedHandler } from './drift/operations.ts';
import { withDrift } from './drift/reader.ts';
import { downsampleHandler } from './history/downsampling.ts';
import { historyHandlers } from './history/operations.ts';
import { historyReader } from './history/writer.ts';
import { snapshotHandler } from './latest/operations.ts';
import { nodeReportHandlers } from './nodes/operations.ts';
import { nodeReader } from './nodes/reader.ts';
import { sweepNodes } from './nodes/store.ts';
import { refusalTotalsHandler } from './nodes/totals.ts';
import { protocolHandlers } from './protocols/operations.ts';
import { SeriesRegistry } from './series/registry.ts';
import { sweepDeletedOwners } from './series/sweeping.ts';

export const telemetryService: Service = {
  name: 'telemetry',
  migrations: new URL('../migrations/', import.meta.url),
  replicas: [calcRuleReplica],
  replicatedTables: [calcRuleTable],
  start(context) {
    const catalog = {
      components: context.model.of(componentReplica),
      series: new SeriesRegistry(context.unscoped.sql),
    };
    sweepDeletedOwners(context);
    context.background.every('sweep nodes', 60_000, () => sweepNodes(context));
    const history = historyReader(context, startCalculator(context, catalog.series));
    return {
      handlers: [
        pushHandler(context, catalog),
        ...protocolHandlers(context, catalog),
        ...historyHandlers(context),
        downsampleHandler(context),
        snapshotHandler(context),
        refusalTotalsHandler(context),
        reportedHandler(context),
        ...calcRuleHandlers,
        ...nodeReportHandlers(context),
      ],
      readers: [withDrift(context, catalog.series, history), nodeReader(context, catalog)],
    };
  },
};
