import { wordOrders } from '@fleetglass/contracts';
import { endpoint, hostInput, portInput, type ShippedType } from './shipped-type.ts';

/** The addresses are those of Eastron's single-phase SDM meters. */
const quantities = [
  { key: 'voltage', unit: 'V', address: 0 },
  { key: 'current', unit: 'A', address: 6 },
  { key: 'power', unit: 'W', address: 12 },
  { key: 'frequency', unit: 'Hz', address: 70 },
  { key: 'energy', unit: 'kWh', address: 72 },
];

export const modbusMeter: ShippedType = {
  name: 'modbus-meter',
  label: 'Energy meter with Modbus TCP, and 32-bit floats in input registers',
  inputs: {
    host: hostInput,
    port: portInput(502),
    unit: { type: 'integer', default: 1, min: 0, max: 255 },
    word_order: { type: 'string', choices: [...wordOrders], default: 'high_first' },
    ...Object.fromEntries(
      quantities.map(({ key, address }) => [
        `${key}_address`,
        { type: 'integer', default: address, min: 0, max: 65_534 },
      ]),
    ),
  },
  datapoints: Object.fromEntries(quantities.map(({ key, unit }) => [key, { kind: 'metric', unit }])),
  tasks: [
    {
      name: 'readings',
      every: '10s',
      request: {
        protocol: 'modbus',
        ...endpoint,
        unit: '{{ inputs.unit }}',
        word_order: '{{ inputs.word_order }}',
        read: Object.fromEntries(
          quantities.map(({ key }) => [
            key,
            { table: 'input', address: `{{ inputs.${key}_address }}`, type: 'float32' },
          ]),
        ),
      },
      values: Object.fromEntries(quantities.map(({ key }) => [key, `reply.${key}`])),
    },
  ],
  commands: {},
};
