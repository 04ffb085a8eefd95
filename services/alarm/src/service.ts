import { alarmRuleReplica, sampleStream } from '@fleetglass/contracts';
import type { Service } from '@fleetglass/runtime';
import { alarmHandlers } from './alarms/operations.ts';
import { statsHandler } from './alarms/stats.ts';
import { alertmanagerHandler } from './alertmanager/operations.ts';
import { SampleConsumer } from './evaluation/consumer.ts';
import { replicatedFleet } from './evaluation/fleet.ts';
import { laneStore } from './evaluation/store.ts';
import { startRaisedUpkeep } from './raised/upkeep.ts';
import { ruleHandlers } from './rules/operations.ts';
import { ruleTable } from './rules/store.ts';

export const alarmService: Service = {
  name: 'alarm',
  migrations: new URL('../migrations/', import.meta.url),
  replicas: [alarmRuleReplica],
  replicatedTables: [ruleTable],
  start(context) {
    const { sql } = context.unscoped;
    const fleet = replicatedFleet(context);
    startRaisedUpkeep(context);
    return {
      handlers: [...ruleHandlers, ...alarmHandlers(sql), statsHandler(context), alertmanagerHandler(context)],
      readers: [
        { stream: sampleStream, open: (lane) => SampleConsumer.open(lane, fleet, laneStore(sql, lane.partition)) },
      ],
    };
  },
};
