import type { Sql } from '@fleetglass/runtime';

/** Call it in a lane's transaction, whose lock on the checkpoint puts the lane's revisions in commit order. */
export async function nextRevision(sql: Sql): Promise<number> {
  const [{ revision }] = await sql<[{ revision: number }]>`select nextval('revisions') as revision`;
  return revision;
}

/** Revisions mean nothing in another database, such as one rebuilt from nothing. */
export async function databaseId(sql: Sql): Promise<string> {
  const [{ id }] = await sql<[{ id: string }]>`select id from source`;
  return id;
}
