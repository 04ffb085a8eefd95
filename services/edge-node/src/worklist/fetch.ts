import { MAX_WORKLIST_WAIT_MS, type TypeDefinition, type WorkItem, Worklist } from '@fleetglass/contracts';
import type { Connection } from '../link/connection.ts';

export const Work = Worklist.pick({ revision: true, types: true, components: true });

/** A whole worklist. */
export type Work = Pick<Worklist, 'revision' | 'types' | 'components'>;

export function typeOf({ types }: Work, { type }: WorkItem): TypeDefinition | undefined {
  return type !== null && Object.hasOwn(types, type) ? types[type] : undefined;
}

/** Given what the node has, it waits a while for a change, and gives that same object if none comes. */
export async function fetchWork(connection: Pick<Connection, 'request'>, known?: Work): Promise<Work> {
  let page = await connection.request('worklist', { revision: known?.revision }, Worklist, MAX_WORKLIST_WAIT_MS);
  if (known && page.unchanged) return known;
  const work = { revision: page.revision, types: page.types, components: page.components };
  while (page.next_page_token) {
    page = await connection.request('worklist', { page_token: page.next_page_token }, Worklist);
    if (page.revision !== work.revision) return fetchWork(connection);
    Object.assign(work.types, page.types);
    work.components.push(...page.components);
  }
  return work;
}
