import type { Registration } from '@fleetglass/contracts';
import { z } from 'zod';
import { reasonOf } from '../timing/retry.ts';
import { Connection } from './connection.ts';
import { type CredentialSource, readCredentials } from './credentials.ts';

/** Adds one of the node's own devices, over a connection of its own. */
export async function registerDevice(source: CredentialSource, registration: Registration): Promise<void> {
  const connection = await Connection.open(readCredentials(source)).catch((error: unknown) => {
    throw new Error(`Cannot connect to the server (${reasonOf(error)}).`);
  });
  try {
    await connection.request('register', registration, z.unknown());
  } finally {
    await connection.nats.close();
  }
}
