import { componentFilterFields, componentResource, type ListInput, type Page } from '@fleetglass/contracts';
import { compileField, type Filter, filterPredicate, parseFilter, type Term } from '@fleetglass/contracts/expressions';
import { type Call, componentFacts, type Fleet } from '@fleetglass/runtime';
import { type ComponentRow, components } from './table.ts';

/** Adds what the component inherits and belongs to. The row may be newer than the replicas. */
export function withFacts(fleet: Fleet, row: ComponentRow, { caller }: Call): ComponentRow {
  const known = fleet.facts(row.id);
  const { labels, layers } = known?.version === row.version ? known : componentFacts(fleet.data, row);
  const readable = (source: 'system' | 'group'): string[] => {
    const holders = layers.filter((layer) => layer.source === source);
    const scope = holders.length > 0 ? caller.scope(`${source}:read`) : undefined;
    return holders.flatMap(({ id, name }) => (scope?.allows({ [`${source}_id`]: id }) ? name : [])).sort();
  };
  return { ...row, effective_labels: labels, systems: readable('system'), groups: readable('group') };
}

function termsOf(filter: Filter): Term[] {
  if (filter.op === 'constant') return [];
  if ('term' in filter) return [filter.op === 'has' ? { ...filter.term, label: filter.member } : filter.term];
  return 'inner' in filter ? termsOf(filter.inner) : [...termsOf(filter.left), ...termsOf(filter.right)];
}

/** A filter runs in SQL unless it reads something that no column holds: a membership, or a label that can be inherited. */
export function listComponents(
  fleet: Fleet,
  input: ListInput,
  { caller, store, pageTokens }: Call,
): Promise<Page<ComponentRow>> {
  const filter = compileField('invalid_filter', 'filter', () => parseFilter(input.filter ?? '', componentFilterFields));
  const isDerived = ({ field, label = '' }: Term): boolean =>
    field === 'labels' ? fleet.handsDownLabel(caller.tenantId, label) : !componentResource.fields.has(field);
  if (!termsOf(filter).some(isDerived)) return store.list(components, input, pageTokens);

  const matches = filterPredicate(filter);
  const ids: string[] = [];
  for (const { id } of fleet.componentsOf(caller.tenantId)) if (matches(fleet.facts(id) ?? {})) ids.push(id);
  return store.list(components, { ...input, filter: undefined }, pageTokens, (sql) => sql`t.id = any(${ids}::uuid[])`);
}
