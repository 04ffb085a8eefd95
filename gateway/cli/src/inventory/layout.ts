import { Failure, quote } from '../failure.ts';
import { plainName } from '../tables/header.ts';
import { type Column, columnOf, type Field, isExport, type MapName, serverColumns } from './columns.ts';

/** Which column holds what, by index. */
export interface Layout {
  isExport: boolean;
  fields: Partial<Record<Field, number>>;
  /** From the top of the tree down. */
  levels: number[];
  /** Whole maps come first, so that a column for one key overrides them. */
  maps: { index: number; map: MapName; key?: string }[];
}

function slotOf(column: Column): string {
  return column.role === 'map' ? `${column.map}.${column.key ?? ''}` : `${column.role} ${column.rank}`;
}

export function layoutOf(headers: readonly string[], notes: Set<string>): Layout {
  const layout: Layout = { isExport: isExport(headers), fields: {}, levels: [], maps: [] };
  const slots = new Map<string, string>();
  const leaveOut = (header: string): unknown =>
    notes.add(`The column ${quote(header)} was left out. To keep it as a label, head it labels.<key>.`);
  const columns = headers.flatMap((header, index) => {
    const column = columnOf(header);
    if (!column && header && !serverColumns.has(plainName(header))) leaveOut(header);
    return column ? { header, index, column } : [];
  });
  const order = ({ column }: { column: Column }): number =>
    column.role === 'map' ? Number(column.key !== undefined) : column.rank;
  for (const { header, index, column } of columns.sort((a, b) => order(a) - order(b))) {
    const twin = slots.get(slotOf(column));
    if (twin) throw new Failure(`The columns ${quote(twin)} and ${quote(header)} mean the same. Remove or rename one.`);
    slots.set(slotOf(column), header);
    if (column.role === 'map') layout.maps.push({ index, map: column.map, key: column.key });
    else if (column.role === 'level') layout.levels.push(index);
    else if (column.role in layout.fields) leaveOut(header);
    else layout.fields[column.role] = index;
  }
  return layout;
}
