import { type Alarm, alarmResource } from '@fleetglass/contracts';
import { filterPredicate, parseFilter } from '@fleetglass/contracts/expressions';

/** Means the same as a `filter` on the list of alarms. */
export function compileFilter(filter: string | null | undefined): (alarm: Alarm) => boolean {
  return filterPredicate(parseFilter(filter ?? '', alarmResource.fields));
}
