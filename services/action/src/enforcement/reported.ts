import { enforcementOperations, MAX_REPORTED_KEYS } from '@fleetglass/contracts';
import type { ServiceContext } from '@fleetglass/runtime';
import type { Reported } from './plan.ts';

/** Asks the telemetry service, and gives the answer by component id. */
export async function fetchReported(
  { bus }: ServiceContext,
  keys: { component_id: string; key: string }[],
): Promise<(componentId: string) => Reported> {
  const pages = [];
  for (let start = 0; start < keys.length; start += MAX_REPORTED_KEYS)
    pages.push(await bus.call(enforcementOperations.reported, { keys: keys.slice(start, start + MAX_REPORTED_KEYS) }));
  const byComponent = Map.groupBy(
    pages.flatMap(({ items }) => items),
    ({ component_id }) => component_id,
  );
  return (componentId) => new Map(byComponent.get(componentId)?.map((item) => [item.key, item]));
}
