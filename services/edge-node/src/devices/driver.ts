import type { DeviceRequest } from '@fleetglass/contracts';
import type { Bindings } from './bindings.ts';
import type { DeviceError } from './device-error.ts';
import type { Secrets } from './secrets.ts';

export type Protocol = DeviceRequest['protocol'];
export type RequestOf<P extends Protocol> = Extract<DeviceRequest, { protocol: P }>;

/** Plain JSON: what expressions see as `reply`, and a command's result. */
export type Reply = Record<string, unknown>;

export interface Call {
  bindings: Bindings;
  /** A driver adds any form of a secret that it makes up for the wire. */
  secrets: Secrets;
  /** Aborts when the call is over, however it ended. Whatever the driver opened for it must close then. */
  signal: AbortSignal;
  timeoutMs: number;
  /** A command must be sent at most once. */
  isCommand: boolean;
  /** Set by the driver. It tells a device that stops halfway from one that is not there. */
  hasAnswered: boolean;
}

export interface Collected {
  replies: { reply: Reply; tsMs?: number }[];
  fault?: DeviceError | undefined;
}

export interface Driver<P extends Protocol> {
  ask(request: RequestOf<P>, call: Call): Promise<Reply>;
  /** Serves polls in place of `ask` where the device speaks first: what has come since this poller's last poll. */
  collect?(request: RequestOf<P>, call: Call, poller: { id: string; everyMs: number }): Promise<Collected>;
  close?(): void;
}

export function latencyMs(startMs: number): number {
  return Math.round((performance.now() - startMs) * 100) / 100;
}

/** The members `text` and `json` of a reply. `json` is null when the text is not JSON. */
export function bodyOf(text: string): Reply {
  try {
    return { text, json: JSON.parse(text) };
  } catch {
    return { text, json: null };
  }
}
