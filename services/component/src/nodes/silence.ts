/** How long nodes get to reconnect after an outage, on top of their own `silent_after`. */
export const RECONNECT_MS = 5000;

/** `listeningMs` is how long heartbeats could have been received without a break. Silence before that proves nothing. */
export function isSilent(unheardMs: number, silentAfterMs: number, listeningMs: number): boolean {
  const wasHeardSinceBreak = unheardMs <= listeningMs;
  return (wasHeardSinceBreak ? unheardMs : listeningMs - RECONNECT_MS) > silentAfterMs;
}
