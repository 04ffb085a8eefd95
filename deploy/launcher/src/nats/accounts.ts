import { nodeRoutes, recordStream } from '@fleetglass/contracts';
import { LIVE_PREFIX } from '@fleetglass/contracts/bus';
import type { Account, Export, Import, User } from '@nats-io/jwt';

// Three accounts: MESH for the services, CLIENT for outside clients, and RECORDS for the stream that clients read.
// The component service adds one for each edge node while the server runs.
// The stream cannot live in CLIENT. NATS checks no permission on a reply subject, so a client could have the server
// send an empty reply to `$JS.API.STREAM.DELETE…`. In an account with no JetStream, that reaches nothing.

export const CLIENT_RECORDS_BYTES = 256 * 1024 ** 2;

/** How the stream in RECORDS reaches the mesh's. */
export const SOURCE_API = 'fg.source.api';
export const SOURCE_DELIVERY = 'fg.source.delivery';

const STREAM = recordStream.name;
const UNLIMITED = { subs: -1, conn: -1, leaf: -1, imports: -1, exports: -1, data: -1, payload: -1, wildcards: true };

/** A subject that one account exports and another imports. */
type Crossing = Export & Pick<Import, 'local_subject'>;

const service = (subject: string, more: Partial<Crossing> = {}): Crossing => ({
  name: subject,
  subject,
  type: 'service',
  ...more,
});
const stream = (subject: string): Crossing => ({ name: subject, subject, type: 'stream' });
const exported = (crossings: Crossing[]): Export[] => crossings.map(({ local_subject: _, ...rest }) => rest);
const imported = (crossings: Crossing[], account: string): Import[] =>
  crossings.map(({ response_type: _, ...rest }) => ({ ...rest, account }));

export function tenantRecords(tenantId: string): string {
  return `${recordStream.prefix}.${tenantId}.>`;
}

const meshCalls = [service('fg.v1.rpc.>'), service(`${LIVE_PREFIX}.>`), service('$SRV.>', { response_type: 'Stream' })];

function meshToClient(tenantId: string): Crossing[] {
  return [...meshCalls, stream(tenantRecords(tenantId))];
}

function meshToRecords(tenantId: string): Crossing[] {
  // The server holds a new consumer to the filter in this subject, so no other tenant's records can be asked for.
  const create = `CONSUMER.CREATE.${STREAM}.*.${tenantRecords(tenantId)}`;
  return [
    service(`$JS.API.${create}`, { local_subject: `${SOURCE_API}.${create}` }),
    stream(`${SOURCE_DELIVERY}.>`),
    service('$JS.FC.>'),
  ];
}

// Importing `$JS.API.INFO` stops the server from answering for CLIENT itself, so clients need no API prefix.
const readingCalls = [
  ...['INFO', 'STREAM.NAMES', 'STREAM.LIST', `STREAM.INFO.${STREAM}`, `STREAM.MSG.GET.${STREAM}`].map((call) =>
    service(`$JS.API.${call}`),
  ),
  service('$JS.API.CONSUMER.>', { response_type: 'Stream' }),
  service('$JS.ACK.>'),
  service('$JS.FC.>'),
];
const recordsToClient = [...readingCalls, stream('_INBOX.>')];

/** The server lets an account import these only with its own key in place of the `*`. */
const meshToNodes = nodeRoutes('*').map(({ subject, hasManyReplies }) =>
  service(subject, {
    account_token_position: subject.split('.').indexOf('*') + 1,
    ...(hasManyReplies && { response_type: 'Stream' }),
  }),
);

export type AccountName = 'system' | 'mesh' | 'records' | 'client';

/** `keys` are the public keys of the accounts that others import from. */
export function accountClaims(
  tenantId: string,
  keys: { mesh: string; records: string },
): Record<AccountName, Partial<Account>> {
  return {
    system: { limits: UNLIMITED },
    mesh: {
      limits: { ...UNLIMITED, mem_storage: -1, disk_storage: -1, streams: -1, consumer: -1 },
      exports: exported([...meshToClient(tenantId), ...meshToRecords(tenantId), ...meshToNodes]),
    },
    records: {
      limits: { ...UNLIMITED, mem_storage: 0, disk_storage: 2 * CLIENT_RECORDS_BYTES, streams: 1, consumer: 1000 },
      imports: imported(meshToRecords(tenantId), keys.mesh),
      exports: exported(recordsToClient),
    },
    client: {
      limits: UNLIMITED,
      imports: [...imported(meshToClient(tenantId), keys.mesh), ...imported(recordsToClient, keys.records)],
    },
  };
}

/** It may not subscribe to calls, which carry other clients' tokens. */
export const clientUser: Partial<User> = {
  pub: { allow: [...meshCalls, ...readingCalls].map(({ subject }) => subject) },
  sub: { allow: ['_INBOX.>', `${recordStream.prefix}.>`] },
};
