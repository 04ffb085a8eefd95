import { Component, ComponentType, Location, settingFields } from '@fleetglass/contracts';
import { z } from 'zod';
import { type Api, Refusal } from '../server/api.ts';
import { keyOf } from './entries.ts';

const common = {
  id: true,
  version: true,
  name: true,
  label: true,
  labels: true,
  variables: true,
  secrets: true,
} as const;
const HeldLocation = Location.pick({ ...common, parent: true });
const HeldComponent = Component.pick({
  ...common,
  location: true,
  type: true,
  node: true,
  inputs: true,
  desired: true,
});
const HeldType = ComponentType.pick({ name: true, inputs: true, variables: true, datapoints: true, commands: true });
const Named = z.object({ name: z.string() });
const Giver = z.object({ variables: settingFields.variables, secrets: settingFields.secrets });

export type HeldLocation = z.output<typeof HeldLocation>;
export type HeldComponent = z.output<typeof HeldComponent>;
export type HeldType = z.output<typeof HeldType>;
/** Something that hands settings down to components. */
export type Giver = z.output<typeof Giver>;

/** What the server has and the caller can read, by `keyOf` its name. Undefined where the caller may not list it. */
export interface Holdings {
  locations: Map<string, HeldLocation>;
  components: Map<string, HeldComponent>;
  types: Map<string, HeldType>;
  nodes: Map<string, { name: string }>;
  secrets: Map<string, { name: string }> | undefined;
  /** The tenant's defaults, and every system and group. */
  givers: Giver[] | undefined;
}

function byName<Item extends { name: string }>(items: Item[] = []): Map<string, Item> {
  return new Map(items.map((item) => [keyOf(item.name), item]));
}

function unlessForbidden(error: unknown): undefined {
  if (error instanceof Refusal && error.status === 403) return undefined;
  throw error;
}

export async function readHoldings(api: Api): Promise<Holdings> {
  const locations = await api.all('/locations', HeldLocation);
  const [components, types, nodes, secrets, defaults, systems, groups] = await Promise.all([
    api.all('/components', HeldComponent),
    api.all('/types/component', HeldType).catch(unlessForbidden),
    api.all('/nodes', Named).catch(unlessForbidden),
    api.all('/secrets', Named).catch(unlessForbidden),
    api.all('/defaults', Giver).catch(unlessForbidden),
    api.all('/systems', Giver).catch(unlessForbidden),
    api.all('/groups', Giver).catch(unlessForbidden),
  ]);
  return {
    locations: byName(locations),
    components: byName(components),
    types: byName(types),
    nodes: byName(nodes),
    secrets: secrets && byName(secrets),
    givers: defaults && systems && groups && [...defaults, ...systems, ...groups],
  };
}
