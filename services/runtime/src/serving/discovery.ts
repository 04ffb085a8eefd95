import { API_VERSION } from '@fleetglass/contracts';
import { type NatsConnection, nuid, type Subscription } from '@nats-io/transport-node';
import type { Endpoint } from './endpoint.ts';
import { hasInbox } from './replies.ts';

const NANOS_PER_MS = 1_000_000;

/**
 * Answers `$SRV.PING`, `INFO` and `STATS`. NATS's own services library does not wait for a handler, so its counts of
 * errors and time would be wrong.
 */
export function answerDiscovery(nats: NatsConnection, service: string, endpoints: readonly Endpoint[]): Subscription[] {
  const identity = { name: service, id: nuid.next(), version: API_VERSION, metadata: {} };
  const started = new Date().toISOString();
  const external = endpoints.filter(({ operation }) => operation.visibility === 'external');
  const address = ({ operation }: Endpoint): object => ({
    name: operation.name.replace('.', '-'),
    subject: operation.subject,
    queue_group: service,
  });
  const details: Record<string, () => object> = {
    PING: () => ({}),
    INFO: () => ({
      description: `The Fleetglass ${service} service`,
      endpoints: external.map((endpoint) => ({
        ...address(endpoint),
        metadata: { summary: endpoint.operation.summary },
      })),
    }),
    STATS: () => ({
      started,
      endpoints: external.map((endpoint) => {
        const { requests, errors, totalMs, lastError } = endpoint.stats;
        return {
          ...address(endpoint),
          num_requests: requests,
          num_errors: errors,
          last_error: lastError,
          processing_time: Math.round(totalMs * NANOS_PER_MS),
          average_processing_time: Math.round((totalMs * NANOS_PER_MS) / Math.max(requests, 1)),
        };
      }),
    }),
  };
  return Object.entries(details).flatMap(([verb, detail]) =>
    ['', `.${service}`, `.${service}.${identity.id}`].map((suffix) =>
      nats.subscribe(`$SRV.${verb}${suffix}`, {
        callback: (error, message) => {
          if (error || !hasInbox(message)) return;
          message.respond(
            JSON.stringify({ type: `io.nats.micro.v1.${verb.toLowerCase()}_response`, ...identity, ...detail() }),
          );
        },
      }),
    ),
  );
}
