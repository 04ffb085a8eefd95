import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { componentOperations, nodeOperations, secretOperations } from '@fleetglass/contracts';
import type { DataFolder } from '../folder/data-folder.ts';
import { enrolWithOwnKey } from '../node/own-key.ts';
import type { Call } from './api.ts';
import { type Campus, NODE } from './campus.ts';
import { componentsOf, SECRET } from './model/fleet.ts';
import { findAll, type Shelf } from './model/shelves.ts';
import { isSimulated } from './model/thing.ts';
import { DEMO_CREDS } from './process.ts';
import type { Inputs } from './wiring/start.ts';

/** The first name that the campus needs and something of the user's has. */
export async function takenName(call: Call, shelves: Shelf[]): Promise<string | undefined> {
  for (const { operations, wanted } of shelves) {
    const found = await findAll(call, operations);
    const taken = wanted.map(({ name }) => found.get(name)).find((thing) => thing && !isSimulated(thing));
    if (taken) return taken.name;
  }
  return undefined;
}

/** What is already there stays as the user has left it. */
export async function createMissing(call: Call, shelves: Shelf[]): Promise<void> {
  for (const { operations, wanted } of shelves) {
    const found = await findAll(call, operations);
    for (const thing of wanted) if (!found.has(thing.name)) await call(operations.create, thing);
  }
}

/** Points the components at this start's sockets. */
export async function reconnect(call: Call, campus: Campus, inputs: Inputs): Promise<void> {
  const found = await findAll(call, componentOperations);
  for (const { name, type = null, inputs: wanted } of componentsOf(campus, inputs)) {
    const component = found.get(name);
    if (component?.node === NODE && component.type === type && !isDeepStrictEqual(component.inputs, wanted))
      await call(componentOperations.apply, { id: component.id, type, inputs: wanted });
  }
}

/** The secret and the node can outlast the folder that has the password and the credentials. */
export async function enrol(call: Call, folder: DataFolder, password: string): Promise<void> {
  const { id, enrolled_at } = await call(nodeOperations.get, { id: NODE });
  if (enrolled_at && existsSync(folder.path(DEMO_CREDS))) return;
  await call(secretOperations.update, { id: SECRET, value: password });
  const { creds } = await enrolWithOwnKey((public_key) => call(nodeOperations.enroll, { id, public_key }));
  folder.write(DEMO_CREDS, creds);
}
