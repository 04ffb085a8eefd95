import {
  ApiError,
  COMMAND_STREAM,
  durationMs,
  NODE_API_PREFIX,
  nodeOperations,
  nodeSubjects,
} from '@fleetglass/contracts';
import { type Fleet, type Handler, mutation, type WriteCall } from '@fleetglass/runtime';
import { encodeUser, fmtCreds } from '@nats-io/jwt';
import { type KeyPair, Prefix } from '@nats-io/nkeys';
import { demandSecrets, secretsWithin } from '../components/binding.ts';
import { components } from '../components/table.ts';
import type { AccountKeeper } from './accounts/keeper.ts';
import { hasValidChecksum, keyPair } from './accounts/keys.ts';
import { rotate } from './accounts/signers.ts';
import { type NodeRow, nodes } from './table.ts';

/** The credential speaks for every component on the node and reads their secrets, wherever they are. */
async function demandAllOn(fleet: Fleet, node: NodeRow, call: WriteCall): Promise<void> {
  const placed = await call.store.unscoped().select(components, (sql) => sql`t.node_id = ${node.id}`);
  const what = `Enrolling "${node.name}"`;
  const scope = call.caller.scope('telemetry:push');
  if (!placed.every(({ id }) => scope.allows({ component_id: id })))
    throw new ApiError('forbidden', `${what} needs telemetry:push for every component on it.`);
  await demandSecrets(call, secretsWithin(fleet, placed), what);
}

async function credential(
  name: string,
  token: string,
  signer: KeyPair,
  publicKey: string | undefined,
): Promise<{ jwt: string } | { creds: string }> {
  if (publicKey) return { jwt: await encodeUser(name, publicKey, token, {}, { signer }) };
  const user = keyPair(Prefix.User);
  return { creds: new TextDecoder().decode(fmtCreds(await encodeUser(name, user, token, {}, { signer }), user)) };
}

export function enrolHandler(fleet: Fleet, keeper: AccountKeeper | undefined): Handler {
  return mutation(nodeOperations.enroll, async ({ id, public_key, grace = '0s' }, call) => {
    const { store } = call;
    const node = await store.target(nodes, id);
    await demandAllOn(fleet, node, call);
    if (public_key && !hasValidChecksum(public_key))
      throw ApiError.onField('invalid_input', 'public_key', 'has a wrong checksum, so it was not copied correctly');
    if (!keeper) {
      const detail = 'This deployment cannot enrol nodes: give it --nats-system-creds and --nats-signing-key-file.';
      throw new ApiError('conflict', detail);
    }

    const token = node.token ?? keyPair(Prefix.Account).getPublicKey();
    const signer = keyPair(Prefix.Account);
    const now = new Date();
    const signers = rotate(node.signers, signer.getPublicKey(), durationMs(grace), now.getTime());
    const status = node.status === 'revoked' ? 'new' : node.status;
    const times = { enrolled_at: now.toISOString(), revoked_at: null };
    await store.update(nodes, node, { token, signers, status, ...times }, 'enrolled');
    store.afterCommit(() => keeper.settle(token));
    return {
      nats_url: keeper.access.url,
      ca: keeper.access.ca,
      api_prefix: NODE_API_PREFIX,
      subjects: nodeSubjects(token),
      commands: { stream: COMMAND_STREAM, consumer: token },
      ...(await credential(node.name, token, signer, public_key)),
    };
  });
}
