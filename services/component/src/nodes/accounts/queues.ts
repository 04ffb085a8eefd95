import { COMMAND_PREFIX, COMMAND_STREAM } from '@fleetglass/contracts';
import { AckPolicy, JetStreamApiCodes, JetStreamApiError, type JetStreamClient } from '@nats-io/jetstream';
import { nanos } from '@nats-io/transport-node';

const ACK_WAIT_MS = 30_000;

export const QUEUE_DELETED = `$JS.EVENT.ADVISORY.CONSUMER.DELETED.${COMMAND_STREAM}.*`;

/** The tokens that have a queue. */
export async function listQueues(jetStream: JetStreamClient): Promise<Set<string>> {
  const { consumers } = await jetStream.jetstreamManager(false);
  const tokens = new Set<string>();
  for await (const { name, config } of consumers.list(COMMAND_STREAM)) {
    if (config.filter_subject === `${COMMAND_PREFIX}.${name}`) tokens.add(name);
  }
  return tokens;
}

/** Changes nothing when the queue exists. */
export async function ensureQueue(jetStream: JetStreamClient, token: string): Promise<void> {
  const { consumers } = await jetStream.jetstreamManager(false);
  if (await consumers.info(COMMAND_STREAM, token).catch(unlessMissing)) return;
  await consumers.add(COMMAND_STREAM, {
    durable_name: token,
    filter_subject: `${COMMAND_PREFIX}.${token}`,
    ack_policy: AckPolicy.Explicit,
    ack_wait: nanos(ACK_WAIT_MS),
    // Commands that wait behind a slow device must not hold back those for another.
    max_ack_pending: -1,
  });
}

/** The consumer goes last, since it is what shows that there is something left to remove. */
export async function removeQueue(jetStream: JetStreamClient, token: string): Promise<void> {
  const { consumers, streams } = await jetStream.jetstreamManager(false);
  await streams.purge(COMMAND_STREAM, { filter: `${COMMAND_PREFIX}.${token}` });
  await consumers.delete(COMMAND_STREAM, token).catch(unlessMissing);
}

function unlessMissing(error: unknown): undefined {
  if (error instanceof JetStreamApiError && error.code === JetStreamApiCodes.ConsumerNotFound) return undefined;
  throw error;
}
