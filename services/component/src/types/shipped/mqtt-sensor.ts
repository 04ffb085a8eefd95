import { endpoint, hostInput, portInput, type ShippedType } from './shipped-type.ts';

const member = (name: string): string =>
  `type(reply.json) == map && has(reply.json.${name}) ? number(reply.json.${name}) : null`;

export const mqttSensor: ShippedType = {
  name: 'mqtt-sensor',
  label: 'Sensor that publishes a number or a JSON object to an MQTT broker',
  inputs: {
    host: { ...hostInput, label: "The broker's host name or IP address" },
    port: portInput(1883),
    topic: { type: 'string' },
    field: { type: 'string', label: 'The member of a JSON object to report as value', default: 'value' },
    tls: { type: 'boolean', default: false },
    verify_tls: { type: 'boolean', default: true },
    username: { type: 'string', optional: true },
    password: { type: 'secret', optional: true },
  },
  datapoints: {
    value: { kind: 'metric' },
    temperature: { kind: 'metric', unit: '°C' },
    humidity: { kind: 'metric', unit: '%' },
    co2: { kind: 'metric', unit: 'ppm' },
    battery: { kind: 'metric', unit: '%' },
  },
  tasks: [
    {
      name: 'messages',
      every: '5s',
      request: {
        protocol: 'mqtt',
        ...endpoint,
        tls: '{{ inputs.tls }}',
        verify_tls: '{{ inputs.verify_tls }}',
        username: '{{ inputs.username }}',
        password: '{{ inputs.password }}',
        topic: '{{ inputs.topic }}',
      },
      values: {
        value:
          'type(reply.json) != map ? number(reply.text) : inputs.field in reply.json ? number(reply.json[inputs.field]) : null',
        temperature: member('temperature'),
        humidity: member('humidity'),
        co2: member('co2'),
        battery: member('battery'),
      },
    },
  ],
  commands: {},
};
