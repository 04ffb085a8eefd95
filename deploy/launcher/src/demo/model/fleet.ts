import type {
  componentOperations,
  groupOperations,
  locationOperations,
  RoleInput,
  systemOperations,
} from '@fleetglass/contracts';
import { CAMPUS, type Campus, NODE, type Room } from '../campus.ts';
import { USUAL_VOLUME } from '../readings.ts';
import type { Inputs } from '../wiring/start.ts';
import { scopeOf } from './rules.ts';
import { named, type Wanted } from './thing.ts';
import { typeOf } from './types.ts';

export const SECRET = 'demo-device-password';

export function locationsOf({ places, rooms }: Campus): Wanted<typeof locationOperations>[] {
  const top = { labels: { simulated: 'true' }, variables: { max_co2: 1000, max_temperature: 60 } };
  return [
    ...places.map(({ name, title, parent }) => ({ ...named(name, title), parent, ...(name === CAMPUS && top) })),
    ...rooms.map(({ name, title, parent, isLectureRoom }) => ({
      ...named(name, title),
      parent,
      labels: { use: isLectureRoom ? 'lecture' : 'meeting' },
      ...(isLectureRoom && { variables: { max_co2: 1400, max_temperature: 65 } }),
    })),
  ];
}

export function componentsOf({ devices }: Campus, inputs: Inputs): Wanted<typeof componentOperations>[] {
  return devices.map(({ name, title, kind, location }) => ({
    ...named(name, title),
    location,
    node: NODE,
    type: typeOf[kind],
    labels: { kind },
    ...(kind === 'amplifier' && { desired: { volume: USUAL_VOLUME } }),
    inputs: {
      ...inputs.get(name),
      ...(kind === 'projector' && { password: SECRET }),
      ...(kind === 'switch' && { community: SECRET }),
    },
  }));
}

function rolesOf({ name, parent, isLectureRoom }: Room): RoleInput[] {
  const members = (...suffixes: string[]): string[] => suffixes.map((suffix) => `${name}-${suffix}`);
  return [
    ...(isLectureRoom ? [{ name: 'projector', members: members('projector') }] : []),
    { name: 'display', members: members('display'), impact: isLectureRoom ? 'degraded' : 'outage' },
    { name: 'microphones', members: members('mic-1', 'mic-2'), quorum: isLectureRoom ? 1 : 2, impact: 'degraded' },
    { name: 'sound', members: members('amplifier'), impact: 'degraded' },
    { name: 'control', members: members('panel'), impact: 'degraded' },
    { name: 'sensors', members: members('climate', 'occupancy'), impact: 'none' },
    { name: 'network', members: [`${parent}-switch`], impact: 'none' },
  ];
}

export function systemsOf({ rooms }: Campus): Wanted<typeof systemOperations>[] {
  return rooms.map((room) => ({
    ...named(`${room.name}-av`, `${room.title} AV`),
    location: room.name,
    roles: rolesOf(room),
  }));
}

export const groups: Wanted<typeof groupOperations>[] = [
  { ...named('demo-displays', 'Displays'), filter: scopeOf('display') },
  { ...named('demo-amplifiers', 'Amplifiers'), filter: scopeOf('amplifier') },
  {
    ...named('demo-closed-racks', 'Amplifiers in closed racks'),
    members: ['demo-a104-amplifier', 'demo-a105-amplifier'],
    weight: 10,
    variables: { max_temperature: 70 },
  },
];
