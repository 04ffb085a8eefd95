import { MAX_WORKLIST_WAIT_MS, type Worklist, worklistOperations } from '@fleetglass/contracts';
import { fromNode, type Handler, type NodeCall, type ServiceContext } from '@fleetglass/runtime';
import { secretPurpose, secrets } from '../secrets/table.ts';
import { inputsOf, Revisions } from './revisions.ts';

const MAX_PAGE_COMPONENTS = 500;
/** With the largest component and type on top, a page stays within NATS's default payload limit. */
const FULL_PAGE_BYTES = 400_000;

type Page = Pick<Worklist, 'types' | 'components'> & { lastId?: string | undefined };

async function readPage(
  { fleet, unscoped, vault }: ServiceContext,
  node: NodeCall['node'],
  afterId = '',
): Promise<Page> {
  const remaining = [...fleet.componentsOf(node.id)]
    .filter(({ id }) => id > afterId)
    .sort((left, right) => (left.id < right.id ? -1 : 1));
  const work = remaining
    .slice(0, MAX_PAGE_COMPONENTS)
    .map((component) => ({ ...component, type: fleet.data.type(component.type_id), ...inputsOf(fleet, component) }));
  const secretIds = work.flatMap((component) => Object.values(component.secretIds));
  const rows = await unscoped.storeIn(node.tenant_id).select(secrets, (sql) => sql`t.id = any(${secretIds}::uuid[])`);
  const opened = new Map(
    rows.map(({ id, sealed_value }) => [id, vault.open(secretPurpose(node.tenant_id), sealed_value)]),
  );

  const page: Page = { types: {}, components: [] };
  let bytes = 0;
  for (const { id, name, type, values, secretIds } of work) {
    if (bytes >= FULL_PAGE_BYTES) break;
    const secretValues = Object.entries(secretIds).map(([input, secretId]) => [input, opened.get(secretId) ?? '']);
    const item = { id, name, type: type?.name ?? null, inputs: values, secrets: Object.fromEntries(secretValues) };
    bytes += Buffer.byteLength(JSON.stringify(type && !Object.hasOwn(page.types, type.name) ? [item, type] : item));
    page.components.push(item);
    if (type) page.types[type.name] = type;
  }
  return { ...page, lastId: page.components.length < remaining.length ? page.components.at(-1)?.id : undefined };
}

export function worklistHandler(context: ServiceContext): Handler {
  const revisions = new Revisions(context);
  return fromNode(
    worklistOperations.get,
    async ({ revision: known, page_token }, { node, pageTokens, stopping, recheck }) => {
      if (known !== undefined && !page_token) {
        await revisions.awaitChange(node.id, known, MAX_WORKLIST_WAIT_MS, stopping);
        await recheck();
        if (revisions.of(node.id) === known)
          return { revision: known, unchanged: true, types: {}, components: [], next_page_token: '' };
      }
      // Taken before the rows, so that a change in between shows as a further revision.
      const revision = revisions.of(node.id);
      const { lastId, ...page } = await readPage(context, node, pageTokens.read<string>(page_token));
      return { revision, unchanged: false, ...page, next_page_token: lastId ? pageTokens.write(lastId) : '' };
    },
  );
}
