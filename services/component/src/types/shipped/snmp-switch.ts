import { snmpAuthProtocols, snmpPrivProtocols, snmpVersions } from '@fleetglass/contracts';
import { endpoint, hostInput, portInput, type ShippedType } from './shipped-type.ts';

const IF_ENTRY = '1.3.6.1.2.1.2.2.1';
const IF_X_ENTRY = '1.3.6.1.2.1.31.1.1.1';

const agent = {
  protocol: 'snmp',
  ...endpoint,
  version: '{{ inputs.version }}',
  community: '{{ inputs.community }}',
  username: '{{ inputs.username }}',
  auth_protocol: '{{ inputs.auth_protocol }}',
  auth_password: '{{ inputs.auth_password }}',
  priv_protocol: '{{ inputs.priv_protocol }}',
  priv_password: '{{ inputs.priv_password }}',
} as const;

/** IF-MIB counts these from 1. */
const status = (column: string): string =>
  `row.${column} == null ? null : ['up', 'down', 'testing', 'unknown', 'dormant', 'not_present', 'lower_layer_down'][int(row.${column}) - 1]`;

export const snmpSwitch: ShippedType = {
  name: 'snmp-switch',
  label: 'Network switch with SNMP',
  inputs: {
    host: hostInput,
    port: portInput(161),
    version: { type: 'string', choices: [...snmpVersions], default: '2c' },
    community: { type: 'secret', label: 'Needed for version 2c', optional: true },
    username: { type: 'string', label: 'Needed for version 3', optional: true },
    auth_protocol: { type: 'string', choices: [...snmpAuthProtocols], default: 'sha' },
    auth_password: { type: 'secret', optional: true },
    priv_protocol: { type: 'string', choices: [...snmpPrivProtocols], default: 'aes' },
    priv_password: { type: 'secret', optional: true },
  },
  datapoints: {
    name: { kind: 'state' },
    uptime: { kind: 'metric', unit: 's' },
    port_name: { kind: 'state' },
    port_status: { kind: 'state', label: 'Whether the link is up' },
    port_admin_status: { kind: 'state', label: 'Whether the port is meant to be up' },
    port_speed: { kind: 'metric', unit: 'Mbit/s' },
    port_in: { kind: 'metric', unit: 'B', label: 'Received, as a counter' },
    port_out: { kind: 'metric', unit: 'B', label: 'Sent, as a counter' },
    port_in_errors: { kind: 'metric', unit: 'packets' },
    port_out_errors: { kind: 'metric', unit: 'packets' },
  },
  tasks: [
    {
      name: 'status',
      every: '60s',
      timeout: '20s',
      request: {
        ...agent,
        get: { name: '1.3.6.1.2.1.1.5.0', ticks: '1.3.6.1.2.1.1.3.0' },
        tables: {
          ports: {
            description: `${IF_ENTRY}.2`,
            admin: `${IF_ENTRY}.7`,
            status: `${IF_ENTRY}.8`,
            in32: `${IF_ENTRY}.10`,
            in_errors: `${IF_ENTRY}.14`,
            out32: `${IF_ENTRY}.16`,
            out_errors: `${IF_ENTRY}.20`,
            name: `${IF_X_ENTRY}.1`,
            in64: `${IF_X_ENTRY}.6`,
            out64: `${IF_X_ENTRY}.10`,
            speed: `${IF_X_ENTRY}.15`,
          },
        },
      },
      values: { name: 'reply.name', uptime: 'reply.ticks == null ? null : reply.ticks / 100' },
      tables: [
        {
          rows: 'reply.ports',
          instance: 'row.index',
          values: {
            port_name: 'row.name != null ? row.name : row.description',
            port_status: status('status'),
            port_admin_status: status('admin'),
            port_speed: 'row.speed',
            port_in: 'row.in64 != null ? row.in64 : row.in32',
            port_out: 'row.out64 != null ? row.out64 : row.out32',
            port_in_errors: 'row.in_errors',
            port_out_errors: 'row.out_errors',
          },
        },
      ],
    },
  ],
  commands: {
    'set-port': {
      label: 'Enable or disable a port',
      args: { port: { type: 'integer', label: 'Its instance', min: 1, max: 2 ** 31 - 1 }, up: { type: 'boolean' } },
      computed: { status: 'args.up ? 1 : 2' },
      request: {
        ...agent,
        set: [{ oid: `${IF_ENTRY}.7.{{ args.port }}`, type: 'integer', value: '{{ computed.status }}' }],
      },
    },
  },
};
