import { MAX_LOCATION_DEPTH } from '@fleetglass/contracts';
import { quote } from '../failure.ts';
import type { Fault } from '../tables/lines.ts';
import { type Entry, keyOf } from './entries.ts';
import type { HeldLocation } from './holdings.ts';

/** A location as it will be after the import. */
export interface Place {
  name: string;
  parent: string | undefined;
  /** The line that gave it its parent, or first named it. 0 when only the server has it. */
  line: number;
  entry?: Entry;
  held?: HeldLocation;
}

export type Tree = Map<string, Place>;

/** The keys of the location and of those above it, upwards. It stops at a loop, and just past the greatest depth. */
export function lineage(tree: Tree, name: string | undefined): string[] {
  const keys: string[] = [];
  for (let next = name; next && !keys.includes(keyOf(next)) && keys.length <= MAX_LOCATION_DEPTH; ) {
    keys.push(keyOf(next));
    next = tree.get(keyOf(next))?.parent;
  }
  return keys;
}

/**
 * Only a location's own row moves it. A path creates the levels that are missing and must agree with the rest, since
 * a room that a path puts elsewhere is most likely another room of the same name.
 */
export function growTree(
  entries: Entry[],
  held: Map<string, HeldLocation>,
  top: string | undefined,
  faults: Fault[],
): Tree {
  const tree: Tree = new Map();
  for (const [key, location] of held)
    tree.set(key, { name: location.name, parent: location.parent ?? undefined, line: 0, held: location });
  const mention = (name: string, line: number): Place => {
    const place = tree.get(keyOf(name)) ?? { name, parent: undefined, line };
    tree.set(keyOf(name), place);
    return place;
  };

  for (const entry of entries.filter(({ kind }) => kind === 'location')) {
    const { line, name, path, label, maps } = entry;
    if (!name && !label && Object.values(maps).every(({ size }) => size === 0)) continue;
    const place = mention(name || (path.at(-1) ?? ''), line);
    if (place.entry) {
      faults.push({
        line,
        cause: `the location ${quote(place.name)} is also on line ${place.entry.line}, and names are unique in a tenant`,
      });
      continue;
    }
    place.entry = entry;
    if (name && path.length > 0) Object.assign(place, { parent: path.at(-1), line });
  }

  // The longest paths go first, because a shorter one may leave out a level.
  for (const { line, path } of entries.toSorted((a, b) => b.path.length - a.path.length)) {
    for (const [index, name] of path.entries()) {
      const place = mention(name, line);
      if (index > 0 && !place.held && !place.parent) Object.assign(place, { parent: path[index - 1], line });
    }
  }
  const aboveTop = lineage(tree, top);
  for (const [key, place] of tree) if (!place.held && !aboveTop.includes(key)) place.parent ??= top;
  faults.push(...pathFaults(entries, tree), ...shapeFaults(tree));
  return tree;
}

function pathFaults(entries: Entry[], tree: Tree): Fault[] {
  const faults = new Map<string, Fault>();
  for (const { line, path } of entries) {
    for (const [index, name] of path.entries()) {
      const [above, place] = [path[index - 1], tree.get(keyOf(name))];
      if (!above || !place || lineage(tree, place.parent).includes(keyOf(above))) continue;
      const there = `${place.parent ? `in ${quote(place.parent)}` : 'at the top'} ${place.line ? `on line ${place.line}` : 'on the server'}`;
      const move = place.line ? '' : ', or move it with a row of its own';
      const cause = `${quote(name)} is in ${quote(above)} here, but ${there}. Names are unique in a tenant: give it another, such as ${quote(`${above}-${name}`)}${move}`;
      if (!faults.has(cause)) faults.set(cause, { line, cause });
    }
  }
  return [...faults.values()];
}

function shapeFaults(tree: Tree): Fault[] {
  return [...tree].flatMap(([key, { name, parent, line }]) => {
    const above = lineage(tree, parent);
    if (above.includes(key))
      return line ? { line, cause: `${quote(name)} would be inside itself: ${[key, ...above].join(' in ')}` } : [];
    // A location that the file leaves alone can be pushed too deep by a move above it.
    const blamed = line || above.map((each) => tree.get(each)?.line).find(Boolean);
    if (!blamed || above.length !== MAX_LOCATION_DEPTH) return [];
    return { line: blamed, cause: `${quote(name)} would be nested more than ${MAX_LOCATION_DEPTH} deep` };
  });
}
