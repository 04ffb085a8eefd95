import { MAX_WORKLIST_WAIT_MS, type Worklist, withDefaults, worklistOperations } from '@fleetglass/contracts';
import { fromNode, type Handler, type ServiceContext, type Store, type Vault } from '@fleetglass/runtime';
import { components } from '../components/table.ts';
import { secretPurpose, secrets } from '../secrets/table.ts';
import { types } from '../types/table.ts';
import { Revisions } from './revisions.ts';

const MAX_PAGE_COMPONENTS = 500;
/** With the largest component and type on top, a page stays within NATS's default payload limit. */
const FULL_PAGE_BYTES = 400_000;

type Page = Pick<Worklist, 'types' | 'components'> & { lastId?: string | undefined };

async function readPage(store: Store, vault: Vault, nodeId: string, afterId: string | null): Promise<Page> {
  const rows = await store.select(
    components,
    (sql) => sql`t.node_id = ${nodeId} and (${afterId}::uuid is null or t.id > ${afterId})`,
    MAX_PAGE_COMPONENTS + 1,
  );
  const typeIds = rows.flatMap(({ type_id }) => type_id ?? []);
  const secretIds = rows.flatMap(({ secret_inputs }) => Object.values(secret_inputs));
  const [typeRows, secretRows] = await Promise.all([
    store.select(types, (sql) => sql`t.id = any(${typeIds}::uuid[])`),
    store.select(secrets, (sql) => sql`t.id = any(${secretIds}::uuid[])`),
  ]);
  const values = new Map(
    secretRows.map(({ id, tenant_id, sealed_value }) => [id, vault.open(secretPurpose(tenant_id), sealed_value)]),
  );

  const page: Page = { types: {}, components: [] };
  let bytes = 0;
  for (const { id, name, type_id, plain_inputs, secret_inputs } of rows) {
    if (bytes >= FULL_PAGE_BYTES || page.components.length === MAX_PAGE_COMPONENTS)
      return { ...page, lastId: page.components.at(-1)?.id };
    const type = typeRows.find((candidate) => candidate.id === type_id);
    const item = {
      id,
      name,
      type: type?.name ?? null,
      inputs: withDefaults(type?.inputs ?? {}, plain_inputs),
      secrets: Object.fromEntries(
        Object.entries(secret_inputs).map(([input, secretId]) => [input, values.get(secretId) ?? '']),
      ),
    };
    bytes += Buffer.byteLength(JSON.stringify(type && !Object.hasOwn(page.types, type.name) ? [item, type] : item));
    page.components.push(item);
    if (type) page.types[type.name] = type;
  }
  return page;
}

export function worklistHandler({ model, unscoped, vault }: ServiceContext): Handler {
  const revisions = new Revisions(model);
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
      const { lastId, ...page } = await readPage(
        unscoped.storeIn(node.tenant_id),
        vault,
        node.id,
        pageTokens.read<string>(page_token) ?? null,
      );
      return { revision, unchanged: false, ...page, next_page_token: lastId ? pageTokens.write(lastId) : '' };
    },
  );
}
