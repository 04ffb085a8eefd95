import { isRecord, NAME_PATTERN, unguardFormulas } from '@fleetglass/contracts';
import { quote } from '../failure.ts';
import type { DecimalMark } from '../history/options.ts';
import type { InputFile } from '../tables/input-file.ts';
import type { Fault } from '../tables/lines.ts';
import { type Cell, openTable, type Row, type TableOptions } from '../tables/table.ts';
import { componentWords, type Field, inventoryTables, locationWords, type MapName } from './columns.ts';
import { type Layout, layoutOf } from './layout.ts';

export type Kind = 'location' | 'component';

export interface InventoryOptions extends TableOptions {
  kind?: Kind;
  location?: string;
  decimal?: DecimalMark;
}

/** A cell's text, whose type is still to be decided, or a value from JSON, which has its own. */
export type Given = { text: string } | { value: unknown };

/** What one row says. Empty text means that it says nothing. */
export interface Entry {
  line: number;
  kind: Kind;
  /** Empty when the row is about the last location of its path. */
  name: string;
  label: string;
  /** The locations that it lies in, from the top down. */
  path: string[];
  type: string;
  node: string;
  maps: Record<MapName, Map<string, Given>>;
}

export interface Inventory {
  entries: Entry[];
  faults: Fault[];
  notes: Set<string>;
  /** Between commas and in JSON, `1.234` has a decimal point. */
  prefersPoint: boolean;
}

/** Names are unique regardless of case. */
export const keyOf = (name: string): string => name.toLowerCase();

type Draft = Omit<Entry, 'kind'> & { kind: Kind | undefined };

export async function readInventory(file: InputFile, options: InventoryOptions): Promise<Inventory> {
  const table = await openTable(file, inventoryTables, options);
  const { notes, dialect } = table;
  const layouts = new Map<readonly string[], Layout>();
  const drafts: Draft[] = [];
  const faults: Fault[] = [];
  for await (const rows of table.rows()) {
    for (const row of rows) {
      if ('cause' in row) {
        faults.push(row);
        continue;
      }
      const layout = layouts.get(row.columns) ?? layoutOf(row.columns, notes);
      layouts.set(row.columns, layout);
      const cells = dialect ? row.cells.map((cell) => unguardFormulas(String(cell))) : row.cells;
      const causes: string[] = [];
      const draft = draftOf({ ...row, cells }, layout, options.kind, causes);
      if (causes.length === 0) drafts.push(draft);
      faults.push(...causes.map((cause) => ({ line: row.line, cause })));
    }
  }
  const holders = new Set(drafts.flatMap(({ path }) => path.map(keyOf)));
  const entries = drafts.map((draft): Entry => {
    const holdsOthers = holders.has(keyOf(draft.name)) && !draft.path.map(keyOf).includes(keyOf(draft.name));
    return { ...draft, kind: draft.kind ?? (holdsOthers ? 'location' : 'component') };
  });
  return { entries, faults, notes, prefersPoint: !dialect || dialect.delimiter === ',' };
}

function draftOf({ line, cells }: Row, layout: Layout, usualKind: Kind | undefined, causes: string[]): Draft {
  const at = (index: number | undefined): string => (index === undefined ? '' : String(cells[index] ?? ''));
  const cell = (field: Field): string => at(layout.fields[field]).trim();
  const [name, label, type, node] = [cell('name'), at(layout.fields.label), cell('type'), cell('node')];
  const maps = mapsOf(cells, layout, causes);
  if (cell('location') && cell('parent') && keyOf(cell('location')) !== keyOf(cell('parent')))
    causes.push('the row has both a location and a parent');
  const stepsOf = (texts: string[]): string[] => texts.map((text) => text.trim()).filter(Boolean);
  const levels = stepsOf(layout.levels.map(at));
  const place = stepsOf((cell('location') || cell('parent')).split(/[/\\>]/));
  // A location column may repeat the level columns.
  const path = [...levels, ...place.filter((step) => !levels.map(keyOf).includes(keyOf(step)))];
  const isDevice = Boolean(type || node || maps.inputs.size + maps.desired.size > 0);

  let kind =
    statedKind(cell('kind'), causes) ?? usualKind ?? (isDevice ? 'component' : impliedKind(layout, cell('parent')));
  if (!name) {
    // Details beside an empty name are more likely a device's than its room's.
    const hasDetails = label !== '' || Object.values(maps).some(({ size }) => size > 0);
    if (path.length === 0 || kind === 'component' || (hasDetails && !kind && 'name' in layout.fields))
      causes.push('the row has no name');
    kind = 'location';
  } else if (kind === 'location' && isDevice) causes.push('a location has no type, node, inputs or desired state');
  if (kind === 'location' && !cell('parent') && name && keyOf(path.at(-1) ?? '') === keyOf(name)) path.pop();

  for (const text of [name, ...path].filter((text) => text && !NAME_PATTERN.test(text))) {
    causes.push(
      `${quote(text)} cannot be a name, which is 1 to 128 ASCII letters, digits, ".", "_" or "-" (other text can be the label)`,
    );
  }
  return { line, kind, name, label, path, type, node, maps };
}

function statedKind(text: string, causes: string[]): Kind | undefined {
  if (locationWords.has(text.toLowerCase())) return 'location';
  if (componentWords.has(text.toLowerCase())) return 'component';
  if (text) causes.push(`the kind ${quote(text)} is neither location nor component`);
  return undefined;
}

/** In the API, locations have a parent and components a location. */
function impliedKind({ fields, isExport }: Layout, parent: string): Kind | undefined {
  if (isExport && !('parent' in fields)) return 'component';
  if ('location' in fields) return parent ? 'location' : undefined;
  return 'parent' in fields && !('type' in fields || 'node' in fields || 'kind' in fields) ? 'location' : undefined;
}

function mapsOf(cells: readonly Cell[], layout: Layout, causes: string[]): Entry['maps'] {
  const maps: Entry['maps'] = {
    labels: new Map(),
    variables: new Map(),
    secrets: new Map(),
    inputs: new Map(),
    desired: new Map(),
  };
  for (const { index, map, key } of layout.maps) {
    const cell = cells[index] ?? '';
    if (cell === '') continue;
    if (key !== undefined) {
      maps[map].set(key, typeof cell === 'string' ? { text: cell } : { value: cell });
      continue;
    }
    const whole = typeof cell === 'string' ? parsed(cell) : cell;
    if (isRecord(whole)) for (const [name, value] of Object.entries(whole)) maps[map].set(name, { value });
    else causes.push(`${map} must be a JSON object such as {"a":"b"}, or have a column for each key such as ${map}.a`);
  }
  return maps;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
