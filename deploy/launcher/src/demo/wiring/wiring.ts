import type { ParameterValue } from '@fleetglass/contracts';
import type { Device } from '../campus.ts';
import type { Simulation } from '../simulation.ts';

export interface Bench {
  simulation: Simulation;
  /** Of the projectors, and the switches' community. */
  password: string;
  /** The port for a socket of this name: the one from the last start, if that is free. */
  portFor(name: string): Promise<number>;
  /** Records the inputs with which a node reaches the device. */
  connect(device: Device, inputs: Record<string, ParameterValue>): void;
  /** Runs it now and every few seconds, for a simulator that holds values and does not ask for them. */
  keepFresh(refresh: () => void): void;
}

/** Starts the simulators of one protocol. They last as long as the process. */
export type Wiring = (bench: Bench) => Promise<void>;
