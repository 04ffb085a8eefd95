import { type Device, type Kind, SWITCH_PORTS } from './campus.ts';
import { chance } from './chance.ts';

const HOUR_MS = 3_600_000;
/** Counters count from here. */
const INSTALLED_MS = Date.UTC(2025, 0, 1);

export const FAULTY_PORT = 3;
export const USUAL_VOLUME = 60;
/** Someone has left this one turned up. */
export const LOUD_AMPLIFIER = 'demo-a103-amplifier';

/** By key, or by `key/instance`, as the device's type reports them. */
export type Readings = Record<string, number | string | boolean>;

interface Moment {
  name: string;
  isFaulty: boolean;
  people: number;
  /** From 0 to 1: it follows `people` with a lag, as the air of a room does. */
  warmth: number;
  /** From 0 at night to 1 at midday. */
  daylight: number;
  ageHours: number;
  /** Drifts between -1 and 1. */
  wobble: number;
}

const tenths = (value: number): number => Math.round(value * 10) / 10;

/** Rooms are booked by the hour, mostly from 8 to 18 in this machine's time zone. */
function peopleIn(room: string, atMs: number): number {
  const [slot, hour] = [Math.floor(atMs / HOUR_MS), new Date(atMs).getHours()];
  const isBooked = chance(room, slot) < (hour >= 8 && hour < 18 ? 0.65 : 0.08);
  return isBooked ? 2 + Math.floor(10 * chance(room, slot, 'people')) : 0;
}

function switchPorts({ isFaulty, ageHours }: Moment): Readings {
  const readings: Readings = {};
  for (let port = 1; port <= SWITCH_PORTS; port++) {
    const status = isFaulty && port === FAULTY_PORT ? 'down' : 'up';
    readings[`port_status/${port}`] = status;
    readings[`port_admin_status/${port}`] = status;
    readings[`port_in/${port}`] = Math.round(ageHours * 2e8 * port);
  }
  return readings;
}

const behaviours: Record<Kind, (moment: Moment) => Readings> = {
  display: ({ people, isFaulty, warmth, wobble }) => ({
    power: people > 0 || isFaulty ? 'on' : 'off',
    picture: isFaulty ? 'frozen' : 'ok',
    temperature: tenths(27 + 14 * warmth + wobble),
  }),
  projector: ({ people, isFaulty, ageHours }) => ({
    power: people > 0 && !isFaulty ? 'on' : 'off',
    'error/temperature': isFaulty ? 'error' : 'ok',
    'lamp_hours/1': Math.floor(ageHours / 10),
  }),
  mic: ({ people, isFaulty, warmth, wobble }) => ({
    link: isFaulty ? 'lost' : 'ok',
    battery: Math.round(98 - 35 * warmth + wobble),
    level: tenths((people > 0 && !isFaulty ? -24 : -66) + 4 * wobble),
  }),
  amplifier: ({ name, isFaulty, warmth, wobble }) => ({
    temperature: tenths((isFaulty ? 78 : 36 + 14 * warmth) + 2 * wobble),
    volume: name === LOUD_AMPLIFIER ? 85 : USUAL_VOLUME,
  }),
  panel: ({ isFaulty }) => ({ healthy: !isFaulty, status_code: isFaulty ? 503 : 200 }),
  climate: ({ isFaulty, warmth, daylight, wobble }) => ({
    temperature: tenths(19.5 + 1.5 * daylight + 2 * warmth + 0.3 * wobble),
    humidity: tenths(41 + 7 * warmth + wobble),
    co2: Math.round((isFaulty ? 1700 : 440 + 420 * warmth) + 20 * wobble),
  }),
  occupancy: ({ people }) => ({ value: people }),
  switch: switchPorts,
  meter: ({ isFaulty, daylight, ageHours, wobble }) => {
    const [voltage, power] = [
      tenths((isFaulty ? 196 : 231) + 2 * wobble),
      Math.round(900 + 3200 * daylight + 150 * wobble),
    ];
    return { voltage, power, current: tenths(power / voltage), frequency: 50, energy: tenths(1.8 * ageHours) };
  },
};

/** History and the live devices both come from this, so they join up. */
export function readingsOf({ name, kind, location }: Device, atMs: number, isFaulty: boolean): Readings {
  const people = peopleIn(location, atMs);
  const [before, now] = [Math.sign(peopleIn(location, atMs - HOUR_MS)), Math.sign(people)];
  const time = new Date(atMs);
  return behaviours[kind]({
    name,
    isFaulty,
    people,
    warmth: now + (before - now) * Math.exp((-4 * (atMs % HOUR_MS)) / HOUR_MS),
    daylight: Math.max(0, Math.sin(((time.getHours() + time.getMinutes() / 60 - 6) / 14) * Math.PI)),
    ageHours: Math.max(0, atMs - INSTALLED_MS) / HOUR_MS,
    wobble: Math.sin(atMs / 400_000 + 7 * chance(name)),
  });
}
