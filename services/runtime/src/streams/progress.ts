import type { Stream } from '@fleetglass/contracts';
import type { Pool } from '../storage/database.ts';
import { pause } from '../timing/bell.ts';
import type { Mesh } from './mesh.ts';
import { laneName, laneSubject } from './reader.ts';

const POLL_MS = 5;

/** 0 for an empty lane: what was purged unread will never be committed. */
async function lastHeld(mesh: Mesh, stream: Stream<unknown>, partition: number): Promise<number> {
  if (stream.partitions > 1) {
    const last = await mesh.manager.streams.getMessage(stream.name, { last_by_subj: laneSubject(stream, partition) });
    return last?.seq ?? 0;
  }
  const { state } = await mesh.ensure(stream);
  return state.messages > 0 ? state.last_seq : 0;
}

/** Waits until this service, in whichever copy, has committed all that the lane holds now. False if time ran out. */
export async function awaitLane(
  mesh: Mesh,
  pool: Pool,
  stream: Stream<unknown>,
  partition: number,
  timeoutMs: number,
): Promise<boolean> {
  const deadlineMs = Date.now() + timeoutMs;
  const target = await lastHeld(mesh, stream, partition);
  for (let delayMs = POLL_MS; target > 0; delayMs += POLL_MS) {
    const reached = await pool`select from lanes where name = ${laneName(stream, partition)} and sequence >= ${target}`;
    if (reached.length > 0) break;
    if (Date.now() >= deadlineMs) return false;
    await pause(delayMs);
  }
  return true;
}
