import { expect, test } from '@jest/globals';
import { TypeDefinition } from './definition.ts';
import { definitionViolations } from './definition-checks.ts';

const host = '{{ inputs.host }}';
const tcp = { protocol: 'tcp', host, send: 'PWR?' };
const inputs = { host: { type: 'string' }, password: { type: 'secret' } };
const datapoints = { level: { kind: 'metric' }, power: { kind: 'state' } };

const violations = (parts) =>
  definitionViolations(TypeDefinition.parse({ inputs, datapoints, tasks: [], commands: {}, ...parts }));

const only = (field, message, position) => [
  { field, message: expect.stringContaining(message), ...(position !== undefined && { position }) },
];

test.each([
  [{ every: '500ms' }, 'every', 'at least 1s'],
  [{ timeout: '0s' }, 'timeout', 'above 0s'],
  [{ values: { level: 'reply.text + )' } }, 'values.level', 'column 14', 13],
  [{ values: { level: '1 + row.a' } }, 'values.level', 'row', 4],
  [{ values: { level: '1 + inputs.scale' } }, 'values.level', 'inputs.scale is not declared', 4],
  [{ values: { power: `inputs['password']` } }, 'values.power', 'is a secret', 0],
  [{ values: { power: `reply.text.capture('(')` } }, 'values.power', 'missing closing', 19],
  [{ values: { power: 'reply.text.capture(reply.text)' } }, 'values.power', 'quoted pattern', 0],
  [{ values: { power: 'reply.lines.join(reply.text)' } }, 'values.power', 'no bound', 0],
  [{ values: { level: `'high'` } }, 'values.level', 'must give a metric', 0],
  [{ values: { constructor: '1' } }, 'values.constructor', 'not declared in datapoints'],
  [{ values: { reachable: 'true' } }, 'values.reachable', 'every task'],
  [{ tables: [{ rows: '1', instance: 'row', values: {} }] }, 'tables.0.rows', 'must give a list', 0],
  [{ tables: [{ rows: '[]', instance: 'row', values: { x: 'row' } }] }, 'tables.0.values.x', 'not declared'],
  [{ request: { ...tcp, send: ['A', 'B {{ args.x }}'] } }, 'request.send.1', 'names nothing', 2],
  [{ request: { ...tcp, send: 'B {{ inputs.host }' } }, 'request.send', 'opens no placeholder', 2],
  [{ request: { ...tcp, terminator: '' } }, 'request.reply_end', 'required'],
  [{ request: { protocol: 'pjlink', host, send: 'POWR ?' } }, 'request.send', 'PJLink command'],
  [{ request: { protocol: 'http', url: 'file:///a' } }, 'request.url', 'http://'],
  [{ request: { protocol: 'http', url: host, json: {} } }, 'request.method', 'takes a body'],
  [{ request: { protocol: 'snmp', host, get: { a: 'sysName.0' } } }, 'request.get.a', 'OID'],
  [{ request: { protocol: 'mqtt', host, topic: 'a/#/b' } }, 'request.topic', 'topic filter'],
  [
    { request: { protocol: 'modbus', host, write: [{ table: 'coil', address: 1, value: true }] } },
    'request.write',
    'only for a command',
  ],
])('refuses a task with %j', (change, field, message, position = undefined) => {
  const tasks = [{ name: 'status', every: '10s', request: tcp, ...change }];
  expect(violations({ tasks })).toEqual(only(`tasks.0.${field}`, message, position));
});

test.each([
  [{ request: { ...tcp, host: '{{ args.x }}' } }, 'request.host', 'only an input', 0],
  [{ request: { protocol: 'http', url: 'http://a{{ args.x }}/' } }, 'request.url', 'only an input', 8],
  [{ request: { protocol: 'http', url: `${host}{{ args.x }}` } }, 'request.url', 'only an input', 17],
  [
    { request: { protocol: 'http', url: host, method: 'PUT', json: { a: ['{{ args.y }}'] } } },
    'request.json.a.0',
    'names nothing',
    0,
  ],
  [{ request: { protocol: 'pjlink', host, send: '%1{{ args.x }} 1' } }, 'request.send', 'PJLink command'],
  [{ request: { protocol: 'mqtt', host, topic: 'a/+' } }, 'request.topic', 'without wildcards'],
  [{ computed: { code: 'args.y' } }, 'computed.code', 'not declared', 0],
  [{ succeeds: `'yes'` }, 'succeeds', 'truth value', 0],
  [{ args: { x: { type: 'secret' } } }, 'args.x', 'only an input'],
  [{ args: { x: { type: 'integer', choices: [1, 'two'] } } }, 'args.x.choices.1', 'whole number'],
])('refuses a command with %j', (change, field, message, position = undefined) => {
  const commands = { go: { args: { x: { type: 'string' } }, request: tcp, ...change } };
  expect(violations({ commands })).toEqual(only(`commands.go.${field}`, message, position));
});
