export const CAMPUS = 'demo-campus';
export const NODE = 'demo-node';
export const SWITCH_PORTS = 8;

const ROOMS_ON_A_FLOOR = 5;
const FLOORS_IN_A_BUILDING = 4;
const IN_EVERY_ROOM = ['display', 'mic-1', 'mic-2', 'amplifier', 'panel', 'climate', 'occupancy'] as const;

export type Kind =
  'display' | 'projector' | 'mic' | 'amplifier' | 'panel' | 'climate' | 'occupancy' | 'switch' | 'meter';

export interface Place {
  name: string;
  title: string;
  parent: string | null;
}

export interface Room extends Place {
  parent: string;
  isLectureRoom: boolean;
}

export interface Device {
  name: string;
  title: string;
  kind: Kind;
  /** Its room, or the floor that it serves. */
  location: string;
}

export interface Campus {
  /** The campus, its buildings and their floors, each after its parent. */
  places: Place[];
  rooms: Room[];
  devices: Device[];
}

function deviceIn({ name, title }: Place, suffix: (typeof IN_EVERY_ROOM)[number] | Exclude<Kind, 'mic'>): Device {
  const kind = suffix === 'mic-1' || suffix === 'mic-2' ? 'mic' : suffix;
  return { name: `${name}-${suffix}`, title: `${title} ${suffix}`, kind, location: name };
}

export function planCampus(roomCount: number): Campus {
  const campus: Campus = { places: [{ name: CAMPUS, title: 'Demo campus', parent: null }], rooms: [], devices: [] };
  for (let index = 0; index < roomCount; index++) {
    const [floors, number] = [Math.floor(index / ROOMS_ON_A_FLOOR), (index % ROOMS_ON_A_FLOOR) + 1];
    const level = (floors % FLOORS_IN_A_BUILDING) + 1;
    const letter = String.fromCharCode('a'.charCodeAt(0) + Math.floor(floors / FLOORS_IN_A_BUILDING));
    const capital = letter.toUpperCase();
    const building = { name: `demo-building-${letter}`, title: `Building ${capital}`, parent: CAMPUS };
    const floor = { name: `demo-floor-${letter}${level}`, title: `Floor ${capital}${level}`, parent: building.name };
    if (number === 1) {
      campus.places.push(...(level === 1 ? [building] : []), floor);
      campus.devices.push(deviceIn(floor, 'switch'), deviceIn(floor, 'meter'));
    }
    const isLectureRoom = number === ROOMS_ON_A_FLOOR;
    const title = `${isLectureRoom ? 'Lecture' : 'Meeting'} room ${capital}${level}0${number}`;
    const room = { name: `demo-${letter}${level}0${number}`, title, parent: floor.name, isLectureRoom };
    campus.rooms.push(room);
    campus.devices.push(...IN_EVERY_ROOM.map((suffix) => deviceIn(room, suffix)));
    if (isLectureRoom) campus.devices.push(deviceIn(room, 'projector'));
  }
  return campus;
}
