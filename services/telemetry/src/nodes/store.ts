import { componentReplica, MAX_CANDIDATE_KEYS, MAX_CANDIDATES_PER_NODE, nodeReplica } from '@fleetglass/contracts';
import type { ServiceContext, Sql } from '@fleetglass/runtime';
import type { Count, Tally } from './tally.ts';

function columnsOf({ node }: Tally, { count, firstMs, lastMs }: Count): object {
  const [first_seen_at, last_seen_at] = [new Date(firstMs), new Date(lastMs)];
  return { node_id: node.id, tenant_id: node.tenant_id, count, first_seen_at, last_seen_at };
}

export async function storeTallies(sql: Sql, tallies: readonly Tally[]): Promise<void> {
  const refusals = tallies.flatMap((tally) =>
    [...tally.reasons].map(([reason, counted]) => ({ ...columnsOf(tally, counted), reason, detail: counted.detail })),
  );
  if (refusals.length === 0) return;
  await sql`
    insert into refusals select * from json_populate_recordset(null::refusals, ${JSON.stringify(refusals)}::text::json)
    on conflict (node_id, reason) do update
    set count = refusals.count + excluded.count, detail = excluded.detail, last_seen_at = excluded.last_seen_at`;

  const proposing = tallies.filter(({ candidates }) => candidates.size > 0);
  if (proposing.length === 0) return;
  const candidates = proposing.flatMap((tally) =>
    [...tally.candidates].map(([reference, { name, keys, ...counted }]) => ({
      ...columnsOf(tally, counted),
      reference,
      name,
      keys: [...keys].sort(),
    })),
  );
  await sql`
    insert into candidates select * from json_populate_recordset(null::candidates, ${JSON.stringify(candidates)}::text::json)
    on conflict (node_id, reference) do update
    set count = candidates.count + excluded.count, last_seen_at = excluded.last_seen_at,
      keys = (select jsonb_agg(key order by key) from (
        select distinct key collate "C" from jsonb_array_elements_text(candidates.keys || excluded.keys) key
        order by 1 limit ${MAX_CANDIDATE_KEYS}) kept)`;
  // Those that have not been seen for the longest make room.
  await sql`
    delete from candidates using (
      select node_id, reference, row_number() over (partition by node_id order by last_seen_at desc, reference) as rank
      from candidates where node_id = any(${proposing.map(({ node }) => node.id)}::uuid[])
    ) ranked
    where rank > ${MAX_CANDIDATES_PER_NODE} and (candidates.node_id, candidates.reference) = (ranked.node_id, ranked.reference)`;
}

/** Drops the candidates of these nodes that have become their components. The model must be current. */
export async function forgetAdopted({ model, unscoped: { sql } }: ServiceContext, nodeIds: string[]): Promise<void> {
  const candidates = await sql<{ node_id: string; tenant_id: string; reference: string }[]>`
    select node_id, tenant_id, reference from candidates where node_id = any(${nodeIds}::uuid[])`;
  const adopted = candidates.filter(
    ({ node_id, tenant_id, reference }) => model.of(componentReplica).find(tenant_id, reference)?.node_id === node_id,
  );
  if (adopted.length === 0) return;
  await sql`
    delete from candidates where (node_id, reference) in (
      select node_id, reference from json_populate_recordset(null::candidates, ${JSON.stringify(adopted)}::text::json))`;
}

/** Drops adopted candidates, and all that is kept about deleted nodes. */
export async function sweepNodes(context: ServiceContext): Promise<void> {
  const { sql } = context.unscoped;
  const rows = await sql<{ node_id: string }[]>`select distinct node_id from refusals`;
  if (rows.length === 0) return;
  // After the query, so that the model knows of every node that had a row by then.
  await context.model.catchUp();
  const nodeIds = rows.map(({ node_id }) => node_id);
  const deleted = nodeIds.filter((id) => !context.model.of(nodeReplica).get(id));
  await sql`delete from candidates where node_id = any(${deleted}::uuid[])`;
  await sql`delete from refusals where node_id = any(${deleted}::uuid[])`;
  await forgetAdopted(context, nodeIds);
}
