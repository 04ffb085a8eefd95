import { ApiError } from '@fleetglass/contracts';
import type { Caller, Scope } from '@fleetglass/runtime';
import type { Components } from '../mirror/mirror.ts';
import type { Row } from '../mirror/row.ts';
import { RUN } from './computing.ts';
import type { Selection } from './selection.ts';

type Question = Pick<Selection, 'view' | 'parameters'> & Partial<Pick<Selection, 'passes'>>;

/** What one caller may see of a selection, at one moment. */
export interface Sight {
  tenantId: string;
  /** The only components and nodes whose rows it can include. Undefined for the whole tenant. */
  ownerIds: readonly string[] | undefined;
  /** Equal for two sights that cover the same, as long as nothing has moved. */
  basis: string;
  /** Whether all of the view's permissions reach equally far. */
  isEven: boolean;
  /** Whether the caller may know of the row, even one that is gone or filtered out. */
  covers(row: Row): boolean;
  shows(row: Row): boolean;
}

function ownersIn(scopes: readonly Scope[]): readonly string[] {
  const [first = [], ...others] = scopes
    .flatMap((scope) => [scope.componentIds(), scope.nodeIds()])
    .filter((ids) => ids.length > 0);
  if (others.length === 0) return first;
  const all = first.concat(...others);
  return scopes.length === 1 ? all : [...new Set(all)];
}

export function sightOf({ view, parameters, passes }: Question, caller: Caller, components: Components): Sight {
  const { component, system, ...others } = parameters;
  const wanted = Object.entries(others).filter(([, value]) => value !== undefined);
  const matches = (row: Row): boolean =>
    wanted.every(([name, value]) => row[name] === value) && (passes?.(row) ?? true);
  const { tenantId } = caller;
  if (view.permissions.every((permission) => caller.scope(permission).isEmpty)) {
    const needed = view.permissions.join(' or ');
    throw new ApiError('forbidden', `This view needs the permission ${needed}, which this credential does not hold.`);
  }
  const scopes = new Map(view.permissions.map((permission) => [permission, caller.scope(RUN, permission)]));
  const reaches = view.permissions.map((permission) => String(caller.reach(permission)));
  const isEven = new Set(reaches).size === 1;
  const distinct = [...scopes.values()].slice(0, isEven ? 1 : undefined);

  // A component that is absent and one that is out of scope both leave no rows.
  if (component !== undefined && system !== undefined)
    throw ApiError.onField('invalid_input', 'system', 'cannot be given with `component`');
  const [owners, named] = system === undefined ? [components, component] : [view.source.mirror.systems, system];
  const namedId = named === undefined ? undefined : (owners?.find(tenantId, String(named))?.id ?? '');
  let ownerIds: readonly string[] | undefined;
  if (namedId !== undefined)
    ownerIds = distinct.some((scope) => scope.allows({ component_id: namedId })) && namedId ? [namedId] : [];
  else if (!distinct.some((scope) => scope.isWholeTenant)) ownerIds = ownersIn(distinct);

  const covers = (row: Row): boolean =>
    row.tenantId === tenantId &&
    row.component !== undefined &&
    (namedId === undefined || row.component_id === namedId) &&
    (scopes.get(view.permissionOf(row))?.allows(row.place) ?? false);
  return {
    tenantId,
    ownerIds,
    basis: JSON.stringify([tenantId, caller.reach(RUN), reaches, namedId === undefined ? null : ownerIds]),
    isEven,
    covers,
    shows: (row) => !row.isGone && covers(row) && matches(row),
  };
}

/** In no order. */
export function* shownRows({ view }: Question, sight: Sight): Generator<Row> {
  const { mirror } = view.source;
  for (const row of sight.ownerIds ? mirror.ofOwners(sight.ownerIds) : mirror.all()) {
    if (sight.shows(row)) yield row;
  }
}

export function settleMirror(
  question: Question,
  caller: Caller,
  components: Components,
): Promise<{ isRebuilding: boolean }> {
  const { ownerIds } = sightOf(question, caller, components);
  return question.view.source.settle(ownerIds?.length === 1 ? ownerIds[0] : undefined);
}
