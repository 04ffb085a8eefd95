import { recordStream } from '@fleetglass/contracts';
import { LIVE_PREFIX } from '@fleetglass/contracts/bus';
import type { Account, Export, Import, User } from '@nats-io/jwt';

export const MAX_PAYLOAD_BYTES = 8 * 1024 ** 2;
export const CLIENT_RECORDS_BYTES = 256 * 1024 ** 2;

/** How the client account's stream reaches the mesh's. Client users may neither publish nor subscribe here. */
export const SOURCE_API = 'fg.source.api';
export const SOURCE_DELIVERY = 'fg.source.delivery';

const STREAM = recordStream.name;
const CALLS = ['fg.v1.rpc.>', `${LIVE_PREFIX}.>`];
const DISCOVERY = '$SRV.>';

const UNLIMITED = { subs: -1, conn: -1, leaf: -1, imports: -1, exports: -1, data: -1, payload: -1, wildcards: true };

export function tenantRecords(tenantId: string): string {
  return `${recordStream.prefix}.${tenantId}.>`;
}

/** All that crosses from the mesh to clients. */
function crossings(tenantId: string): (Export & Pick<Import, 'local_subject'>)[] {
  // The server holds a new consumer to the filter in this subject, so no other tenant's records can be asked for.
  const createConsumer = `CONSUMER.CREATE.${STREAM}.*.${tenantRecords(tenantId)}`;
  return [
    ...CALLS.map((subject): Export => ({ name: subject, subject, type: 'service' })),
    { name: 'discovery', subject: DISCOVERY, type: 'service', response_type: 'Stream' },
    { name: 'records', subject: tenantRecords(tenantId), type: 'stream' },
    {
      name: 'source consumer',
      subject: `$JS.API.${createConsumer}`,
      local_subject: `${SOURCE_API}.${createConsumer}`,
      type: 'service',
    },
    { name: 'source delivery', subject: `${SOURCE_DELIVERY}.>`, type: 'stream' },
    { name: 'source flow control', subject: '$JS.FC.>', type: 'service' },
  ];
}

export function systemAccount(): Partial<Account> {
  return { limits: UNLIMITED };
}

export function meshAccount(tenantId: string): Partial<Account> {
  return {
    limits: { ...UNLIMITED, mem_storage: -1, disk_storage: -1, streams: -1, consumer: -1 },
    exports: crossings(tenantId).map(({ local_subject: _, ...crossing }) => crossing),
  };
}

export function clientAccount(tenantId: string, meshKey: string): Partial<Account> {
  return {
    limits: { ...UNLIMITED, mem_storage: 0, disk_storage: 2 * CLIENT_RECORDS_BYTES, streams: 1, consumer: 1000 },
    imports: crossings(tenantId).map(({ response_type: _, ...crossing }) => ({ ...crossing, account: meshKey })),
  };
}

/** Calls operations, and reads the stream through consumers of its own. It cannot change the stream. */
export const clientUser: Partial<User> = {
  pub: {
    allow: [
      ...CALLS,
      DISCOVERY,
      ...['INFO', 'STREAM.NAMES', 'STREAM.LIST', `STREAM.INFO.${STREAM}`, `STREAM.MSG.GET.${STREAM}`, 'CONSUMER.>'].map(
        (call) => `$JS.API.${call}`,
      ),
      '$JS.ACK.>',
      '$JS.FC.>',
    ],
  },
  sub: { allow: ['_INBOX.>', `${recordStream.prefix}.>`] },
};
