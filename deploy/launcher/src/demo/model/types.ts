import type { componentTypeOperations } from '@fleetglass/contracts';
import type { Kind } from '../campus.ts';
import { named, type Wanted } from './thing.ts';

export const typeOf: Record<Kind, string> = {
  display: 'demo-display',
  amplifier: 'demo-amplifier',
  mic: 'demo-microphone',
  projector: 'pjlink-projector',
  panel: 'http-service',
  climate: 'mqtt-sensor',
  occupancy: 'mqtt-sensor',
  switch: 'snmp-switch',
  meter: 'modbus-meter',
};

const gateway = { host: { type: 'string' }, port: { type: 'integer' }, address: { type: 'string' } } as const;
const temperature = { kind: 'metric', unit: '°C' } as const;
const succeeds = "reply.text == 'OK'";

function line(order: string): { protocol: 'tcp'; host: string; port: string; send: string } {
  return {
    protocol: 'tcp',
    host: '{{ inputs.host }}',
    port: '{{ inputs.port }}',
    send: `{{ inputs.address }} ${order}`,
  };
}

const word = (key: string): string => `reply.text.capture('${key}=([^ ]+)')`;

export const demoTypes: Wanted<typeof componentTypeOperations>[] = [
  {
    ...named(typeOf.display, 'Display with a text protocol'),
    inputs: gateway,
    datapoints: { power: { kind: 'state' }, picture: { kind: 'state', label: 'ok or frozen' }, temperature },
    tasks: [
      {
        name: 'status',
        every: '15s',
        request: line('STATUS'),
        values: { power: word('power'), picture: word('picture'), temperature: `number(${word('temperature')})` },
      },
    ],
    commands: {
      reboot: { request: line('REBOOT'), succeeds },
      power: {
        args: { on: { type: 'boolean' } },
        computed: { word: "args.on ? 'on' : 'off'" },
        request: line('POWER {{ computed.word }}'),
        succeeds,
      },
    },
  },
  {
    ...named(typeOf.amplifier, 'Amplifier with a text protocol'),
    inputs: gateway,
    datapoints: { temperature, volume: { kind: 'metric', unit: '%', set: { command: 'volume', arg: 'level' } } },
    tasks: [
      {
        name: 'status',
        every: '15s',
        request: line('STATUS'),
        values: { temperature: `number(${word('temperature')})`, volume: `number(${word('volume')})` },
      },
    ],
    commands: {
      volume: {
        args: { level: { type: 'integer', min: 0, max: 100 } },
        request: line('VOLUME {{ args.level }}'),
        succeeds,
      },
    },
  },
  {
    ...named(typeOf.mic, 'Wireless microphone with an HTTP API'),
    inputs: { url: { type: 'string' } },
    datapoints: {
      link: { kind: 'state', label: 'ok or lost' },
      battery: { kind: 'metric', unit: '%' },
      level: { kind: 'metric', unit: 'dB' },
    },
    tasks: [
      {
        name: 'status',
        every: '20s',
        request: { protocol: 'http', url: '{{ inputs.url }}' },
        values: { link: 'reply.json.link', battery: 'reply.json.battery', level: 'reply.json.level' },
      },
    ],
    commands: { pair: { request: { protocol: 'http', method: 'POST', url: '{{ inputs.url }}/pair' } } },
  },
];
