import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { ApiError, nodeOperations } from '@fleetglass/contracts';
import { type DataFolder, openDataFolder } from '../folder/data-folder.ts';
import { stablePort } from '../folder/ports.ts';
import { type Call, withApi } from './api.ts';
import { NODE, planCampus } from './campus.ts';
import { pushHistory } from './history.ts';
import { createMissing, enrol, reconnect, takenName } from './install.ts';
import { findAll, shelvesOf } from './model/shelves.ts';
import { DEMO_FOLDER, type Report } from './process.ts';
import { Simulation } from './simulation.ts';
import { startDevices } from './wiring/start.ts';

const RECORD_FILE = 'campus.json';

interface CampusRecord {
  /** The node outlasts its components, so another id means that the campus was removed. */
  node_id: string;
  rooms: number;
  history_until_ms: number;
  has_history: boolean;
}

/** Every step can be repeated, so a start finishes what a crash cut short. */
async function setUp(call: Call, folder: DataFolder, newRooms: number): Promise<Report> {
  const startMs = Date.now();
  const nodeId = async (): Promise<string> => (await findAll(call, nodeOperations)).get(NODE)?.id ?? '';
  const stored = folder.read<CampusRecord>(RECORD_FILE);
  const known = stored?.node_id === (await nodeId()) ? stored : undefined;
  const rooms = known?.rooms ?? newRooms;
  const campus = planCampus(rooms);
  const { password } = folder.keep('secrets/devices.json', () => ({ password: randomBytes(12).toString('hex') }));
  const simulation = new Simulation(campus, startMs);
  const inputs = await startDevices({ simulation, password, portFor: (name) => stablePort(folder, name) });

  const shelves = shelvesOf(campus, inputs, password);
  const taken = known ? undefined : await takenName(call, shelves);
  if (taken)
    return { refused: `The name ${taken} is taken by something that is not simulated. Rename that, and restart.` };
  await createMissing(call, shelves);
  await reconnect(call, campus, inputs);
  await enrol(call, folder, password);

  const record = known ?? { node_id: await nodeId(), rooms, history_until_ms: startMs, has_history: false };
  if (!record.has_history) {
    folder.write(RECORD_FILE, record);
    await pushHistory(call, campus, record.history_until_ms);
    folder.write(RECORD_FILE, { ...record, has_history: true });
  }
  return { rooms, devices: campus.devices.length };
}

/** The simulators' process. Their sockets keep it running, and it holds nothing that a signal could lose. */
export async function runDemo({ dataDir, rooms }: { dataDir: string; rooms: string }): Promise<void> {
  const folder = await openDataFolder(join(dataDir, DEMO_FOLDER));
  const report = await withApi(dataDir, (call) => setUp(call, folder, Number(rooms))).catch((error: unknown) => {
    if (error instanceof ApiError && error.status < 429) return { refused: error.message };
    throw error;
  });
  process.send?.(report);
}
