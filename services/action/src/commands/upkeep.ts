import { componentReplica, nodeReplica } from '@fleetglass/contracts';
import { Bell, type ServiceContext } from '@fleetglass/runtime';
import { Relay } from './relay.ts';
import { sweepCommands } from './sweep.ts';

const POLL_MS = 500;
const SYNC_WAIT_MS = 2000;

export interface Upkeep {
  wakeRelay(): void;
  /** Gives the queues a moment to follow what has been committed. If they cannot, the loop sees to it. */
  syncQueues(): Promise<void>;
}

/** Runs the relay and the sweep until shutdown. */
export function startUpkeep(context: ServiceContext): Upkeep {
  const { background, model } = context;
  const relay = new Relay(context);
  const wakeRelay = background.every('relay commands', POLL_MS, relay.flush);
  const wakeSweep = background.every('sweep commands', POLL_MS, async () => {
    if (await sweepCommands(context)) wakeRelay();
  });
  const listeners = [
    model.of(componentReplica).onChange((before, after) => {
      if (before?.node_id && before.node_id !== after?.node_id) wakeSweep();
    }),
    model.of(nodeReplica).onChange((before, after) => {
      if (before?.token !== after?.token) wakeRelay();
      if (after?.status === 'revoked') wakeSweep();
    }),
  ];
  for (const stop of listeners) background.signal.addEventListener('abort', stop);
  return {
    wakeRelay,
    syncQueues() {
      const synced = new Bell();
      background.track(relay.flush().catch(wakeRelay).then(synced.ring));
      return synced.wait(SYNC_WAIT_MS);
    },
  };
}
