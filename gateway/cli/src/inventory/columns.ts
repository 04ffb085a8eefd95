import { Failure } from '../failure.ts';
import { plainName } from '../tables/header.ts';
import type { TableKind } from '../tables/table.ts';

export const mapNames = ['labels', 'variables', 'secrets', 'inputs', 'desired'] as const;
export type MapName = (typeof mapNames)[number];

export type Field = 'name' | 'label' | 'kind' | 'location' | 'parent' | 'type' | 'node';

export type Column =
  /** Where a table has two columns for one field, the lower rank wins. */
  | { role: Field; rank: number }
  /** Levels are ranked from the top of the tree down. */
  | { role: 'level'; rank: number }
  /** Without a key, the cell is the whole map as a JSON object. */
  | { role: 'map'; map: MapName; key?: string };

const words = (text: string): string[] => text.split(' ');

const fieldNames: [Field, string[]][] = [
  ['name', words('name componentname devicename assetname component device asset equipment hostname host')],
  ['label', words('label displayname friendlyname title description bezeichnung')],
  ['kind', words('kind')],
  ['location', words('location locationname locationpath path place standort')],
  ['parent', words('parent parentlocation parentname parentpath')],
  ['type', words('type componenttype devicetype typ')],
  ['node', words('node edgenode nodename')],
];

const levels = ['region', 'campus', 'site', 'building gebäude', 'floor level storey etage', 'room raum', 'rack'].map(
  words,
);

export const locationWords = new Set(['location', 'area', 'zone', ...levels.flat()]);
export const componentWords = new Set(words('component device asset equipment'));

/** What an export has and an import cannot set. */
export const serverColumns = new Set(words('id version createdat updatedat effectivelabels systems groups'));

const mapPrefixes: [MapName, RegExp][] = [
  ['labels', /^(labels?|tags?)$/i],
  ['variables', /^(variables?|vars?)$/i],
  ['secrets', /^secrets?$/i],
  ['inputs', /^inputs?$/i],
  ['desired', /^desired$/i],
];

export function columnOf(header: string): Column | undefined {
  const [, prefix = '', key] = /^(\w+) ?[.:] ?(.+)$/.exec(header) ?? [];
  const [keyed] = mapPrefixes.find(([, pattern]) => pattern.test(prefix)) ?? [];
  // The keys of labels and of desired values can have capitals, but those of `LABELS.RACK` are the header's style, not the key's.
  const freeKey = prefix === prefix.toLowerCase() ? key : key?.toLowerCase();
  if (keyed && key)
    return {
      role: 'map',
      map: keyed,
      key: keyed === 'labels' || keyed === 'desired' ? freeKey : key.toLowerCase().replace(/[ -]/g, '_'),
    };
  const name = plainName(header);
  const map = mapNames.find((map) => map === name);
  if (map) return { role: 'map', map };
  const [role, names] = fieldNames.find(([, names]) => names.includes(name)) ?? [];
  if (role && names) return { role, rank: names.indexOf(name) };
  const rank = levels.findIndex((names) => names.includes(name.replace(/(name|number|no)$/, '')));
  return rank < 0 ? undefined : { role: 'level', rank };
}

/** A list of locations or of components, as the API writes it. */
export function isExport(columns: readonly string[]): boolean {
  const has = (name: string): boolean => columns.includes(name);
  return ['id', 'version', 'created_at', 'variables'].every(has) && (has('parent') || has('inputs'));
}

function knownNames(cells: string[]): number {
  const roles = cells.flatMap((cell) => columnOf(cell)?.role ?? []);
  return roles.includes('name') || roles.includes('level') ? roles.length : 0;
}

export const inventoryTables: TableKind = {
  knownNames,
  isData: () => false,
  isLaterHeader: (cells) => cells.some((cell) => /^name$/i.test(cell)) && knownNames(cells) >= 3,
  isExact: isExport,
  nameColumns() {
    throw new Failure(
      'No header was found. An inventory needs one such as name,kind,location or building,floor,room, or else --columns.',
    );
  },
};
