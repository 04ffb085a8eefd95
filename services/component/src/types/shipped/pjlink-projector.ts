import { endpoint, hostInput, portInput, type ShippedType } from './shipped-type.ts';

const projector = { protocol: 'pjlink', ...endpoint, password: '{{ inputs.password }}' } as const;

export const pjlinkProjector: ShippedType = {
  name: 'pjlink-projector',
  label: 'Projector or display with PJLink',
  inputs: { host: hostInput, port: portInput(4352), password: { type: 'secret', optional: true } },
  datapoints: {
    power: {
      kind: 'state',
      label: 'off, on, cooling, warming or failed',
      set: { command: 'power', arg: 'on', values: { on: true, off: false }, within: '3m' },
    },
    // A projector refuses these until it has warmed up.
    input: {
      kind: 'state',
      label: 'PJLink input code, such as 31 for the first digital input',
      set: { command: 'input', arg: 'input', order: 1 },
    },
    video_mute: { kind: 'state', set: { command: 'mute', arg: 'on', args: { what: 'video' }, order: 1 } },
    audio_mute: { kind: 'state', set: { command: 'mute', arg: 'on', args: { what: 'audio' }, order: 1 } },
    lamp_hours: { kind: 'metric', unit: 'h' },
    error: { kind: 'state', label: 'ok, warning or error, for each part' },
  },
  tasks: [
    {
      name: 'status',
      every: '30s',
      timeout: '15s',
      request: { ...projector, send: ['%1POWR ?', '%1INPT ?', '%1AVMT ?', '%1LAMP ?', '%1ERST ?'] },
      values: {
        power: `reply.POWR != null ? ['off', 'on', 'cooling', 'warming'][int(reply.POWR)] : reply.errors.POWR == 'ERR4' ? 'failed' : null`,
        input: 'reply.INPT',
        video_mute: `reply.AVMT == null ? null : reply.AVMT in ['11', '31']`,
        audio_mute: `reply.AVMT == null ? null : reply.AVMT in ['21', '31']`,
      },
      tables: [
        {
          // The answer has the hours and the state of each of up to eight lamps.
          rows: `reply.LAMP == null ? null : [1, 2, 3, 4, 5, 6, 7, 8].filter(lamp, 2 * lamp <= size(reply.LAMP.split(' ')))`,
          instance: 'row',
          values: { lamp_hours: `number(reply.LAMP.split(' ')[2 * row - 2])` },
        },
        {
          rows: 'reply.ERST == null ? null : [0, 1, 2, 3, 4, 5]',
          instance: `['fan', 'lamp', 'temperature', 'cover', 'filter', 'other'][row]`,
          values: { error: `['ok', 'warning', 'error'][int(reply.ERST.substring(row, row + 1))]` },
        },
      ],
    },
  ],
  commands: {
    power: {
      label: 'Switch on or off',
      args: { on: { type: 'boolean' } },
      computed: { code: 'args.on ? 1 : 0' },
      request: { ...projector, send: '%1POWR {{ computed.code }}' },
      succeeds: `reply.POWR == 'OK'`,
    },
    input: {
      label: 'Select an input',
      args: { input: { type: 'integer', label: 'PJLink input code', min: 11, max: 59 } },
      request: { ...projector, send: '%1INPT {{ args.input }}' },
      succeeds: `reply.INPT == 'OK'`,
    },
    mute: {
      label: 'Mute or unmute',
      args: { on: { type: 'boolean' }, what: { type: 'string', choices: ['video', 'audio', 'both'], default: 'both' } },
      computed: { code: `{'video': 10, 'audio': 20, 'both': 30}[args.what] + (args.on ? 1 : 0)` },
      request: { ...projector, send: '%1AVMT {{ computed.code }}' },
      succeeds: `reply.AVMT == 'OK'`,
    },
  },
};
