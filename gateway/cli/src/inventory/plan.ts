import { ApiError, componentOperations, locationOperations, parseInput } from '@fleetglass/contracts';
import { Failure, quote } from '../failure.ts';
import type { Fault } from '../tables/lines.ts';
import { type Binding, changedBinding } from './binding.ts';
import { changedDesired } from './desired.ts';
import { type Entry, type Inventory, type InventoryOptions, type Kind, keyOf } from './entries.ts';
import type { HeldComponent, HeldLocation, Holdings } from './holdings.ts';
import { changedSettings, type Reading, type Settings, type Values } from './settings.ts';
import { growTree, lineage, type Place, type Tree } from './tree.ts';

export interface Step {
  line: number;
  kind: Kind;
  name: string;
  /** Absent for what is to be created. */
  held?: HeldLocation | HeldComponent;
  /** Only what differs. */
  fields: Settings & { parent?: string; location?: string; node?: string; desired?: Values };
  binding?: Binding;
  /** The keys of the locations that it will lie in. */
  within: string[];
}

export interface Plan {
  /** Each stage needs only those before it. Locations go from the top down, so no move makes a loop on the way. */
  stages: Step[][];
  unchanged: number;
  faults: Fault[];
  notes: Set<string>;
}

/** The fewest writes that make the server agree with the file. */
export function planImport(inventory: Inventory, holdings: Holdings, options: InventoryOptions): Plan {
  const { entries, prefersPoint } = inventory;
  const faults = [...inventory.faults];
  const notes = new Set<string>();
  const top = options.location && holdings.locations.get(keyOf(options.location))?.name;
  if (options.location && !top) throw new Failure(`--location: there is no location ${quote(options.location)}.`);
  const readingOf = (line: number): Reading => ({
    holdings,
    style: { decimal: options.decimal, prefersPoint },
    refuse: (cause) => faults.push({ line, cause }),
    note: (text) => notes.add(text),
  });

  const tree = growTree(entries, holdings.locations, top, faults);
  const places = [...tree].filter(([, { held, entry }]) => entry || !held);
  const locations = new Map(
    places.map(([key, place]) => [key, locationStep(place, tree, readingOf(place.entry?.line ?? place.line))]),
  );
  const components = new Map<string, Step>();
  for (const entry of entries.filter(({ kind }) => kind === 'component')) {
    const reading = readingOf(entry.line);
    const twin = components.get(keyOf(entry.name));
    if (twin)
      reading.refuse(
        `the component ${quote(entry.name)} is also on line ${twin.line}, and names are unique in a tenant`,
      );
    else components.set(keyOf(entry.name), componentStep(entry, { tree, top, locations }, reading));
  }

  const all = [...locations.values(), ...components.values()];
  const steps = all.filter(({ held, fields, binding }) => !held || binding || Object.keys(fields).length > 0);
  faults.push(...steps.flatMap(contractFaults));
  const stages = Map.groupBy(steps, ({ kind, within }) => (kind === 'location' ? within.length : Infinity));
  return {
    stages: [...stages].sort(([a], [b]) => a - b).map(([, stage]) => stage),
    notes,
    unchanged: all.length - steps.length,
    faults: faults.sort((a, b) => a.line - b.line),
  };
}

function differs(name: string | undefined, held: string | null | undefined): name is string {
  return name !== undefined && keyOf(name) !== keyOf(held ?? '');
}

function locationStep({ name, parent, line, entry, held }: Place, tree: Tree, reading: Reading): Step {
  const fields = {
    ...(differs(parent, held?.parent) && { parent: tree.get(keyOf(parent))?.name ?? parent }),
    ...(entry && changedSettings(entry, held, undefined, reading)),
  };
  return { line: entry?.line ?? line, kind: 'location', name, held, fields, within: lineage(tree, parent) };
}

interface Surroundings {
  tree: Tree;
  top: string | undefined;
  locations: Map<string, Step>;
}

function componentStep(entry: Entry, { tree, top, locations }: Surroundings, reading: Reading): Step {
  const { holdings, refuse } = reading;
  const held = holdings.components.get(keyOf(entry.name));
  const location = entry.path.at(-1) ?? (held ? (held.location ?? undefined) : top);
  const within = lineage(tree, location);
  const type = holdings.types.get(keyOf(entry.type || (held?.type ?? '')));
  if (entry.type && !type) refuse(`there is no type ${quote(entry.type)}`);
  else if (!type && entry.maps.inputs.size > 0) refuse('the component has inputs but no type');
  const node = entry.node && differs(entry.node, held?.node) ? entry.node : undefined;
  if (node && !holdings.nodes.has(keyOf(node))) refuse(`there is no node ${quote(node)}`);

  const fields = {
    ...(differs(location, held?.location) && { location: tree.get(keyOf(location))?.name ?? location }),
    ...(node && { node }),
    ...changedSettings(entry, held, type, reading),
    ...changedDesired(entry, held, type, reading),
  };
  const above = within.flatMap((key) => [tree.get(key)?.held ?? {}, locations.get(key)?.fields ?? {}]);
  const seesAll = within.every((key) => tree.has(key));
  const givers = holdings.givers && seesAll ? [...holdings.givers, ...above, held ?? {}, fields] : undefined;
  const binding = type && changedBinding(entry, held, type, givers, reading);
  return { line: entry.line, kind: 'component', name: held?.name ?? entry.name, held, fields, binding, within };
}

/** The server's own rules for keys and lengths. */
function contractFaults({ line, kind, name, fields }: Step): Fault[] {
  try {
    parseInput((kind === 'location' ? locationOperations : componentOperations).create.input, { name, ...fields });
    return [];
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return [{ line, cause: error.message }];
  }
}
