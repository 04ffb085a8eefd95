import type { DeviceRequest } from '@fleetglass/contracts';
import type { Bindings } from './bindings.ts';

export type Protocol = DeviceRequest['protocol'];
export type RequestOf<P extends Protocol> = Extract<DeviceRequest, { protocol: P }>;

/** Plain JSON: what expressions see as `reply`, and a command's result. */
export type Reply = Record<string, unknown>;

export interface Call {
  bindings: Bindings;
  /** Aborts when the call is over, however it ended. Whatever the driver opened for it must close then. */
  signal: AbortSignal;
  /** A command must be sent at most once. */
  isCommand: boolean;
}

export interface Driver<P extends Protocol> {
  ask(request: RequestOf<P>, call: Call): Promise<Reply>;
}
