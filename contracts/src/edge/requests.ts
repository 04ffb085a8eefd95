import { z } from 'zod';
import { text } from '../fields.ts';
import { ParameterName } from './parameters.ts';

/**
 * What a task or a command asks of a device. A template can hold `{{ inputs.name }}` and, in a command,
 * `{{ args.name }}` and `{{ computed.name }}`. The driver puts each value in as data, escaped or refused as its
 * protocol requires.
 */
const Template = text(4096);
const Literal = text(256).min(1);
const Placeholder = Template.regex(/^\{\{[^{}]*\}\}$/, 'must be a value or one placeholder');
const Flag = z.union([z.boolean(), Placeholder]);
const Scalar = z.union([Template, z.number(), z.boolean()]);
const Json = z.unknown().describe('Any JSON. A text that is one placeholder takes the type of its value.');

const whole = (min: number, max: number): z.ZodUnion<[z.ZodInt, z.ZodString]> =>
  z.union([z.int().min(min).max(max), Placeholder]);

const oneOf = (choices: readonly string[]): z.ZodUnion<[z.ZodEnum, z.ZodString]> =>
  z.union([z.enum(choices), Placeholder], `must be ${choices.join(', ')} or one placeholder`);

const named = <T extends z.ZodType>(member: T): z.ZodRecord<z.ZodString, T> =>
  z.record(ParameterName, member).refine((members) => Object.keys(members).length <= 100, 'must have at most 100');

const Port = whole(1, 65_535);
const endpoint = { host: Template, port: Port.optional() };
const Lines = z.union([Template, z.array(Template).min(1).max(32)]);

const Tcp = z.strictObject({
  protocol: z.literal('tcp'),
  ...endpoint,
  login: z
    .array(z.strictObject({ expect: Literal.optional(), send: Template.optional() }))
    .max(8)
    .optional()
    .describe('Each step waits for the text `expect`, and then sends its line.'),
  send: Lines.optional().describe('Each line is answered before the next is sent.'),
  terminator: text(4).optional().describe('Ends a line, in both directions. CR LF when absent.'),
  reply_end: Literal.optional().describe('Ends an answer in place of the terminator, as a prompt does.'),
  no_reply: z.boolean().optional(),
});

const Pjlink = z.strictObject({
  protocol: z.literal('pjlink'),
  ...endpoint,
  password: Template.optional(),
  send: Lines.describe('Such as `%1POWR ?`.'),
});

const Http = z.strictObject({
  protocol: z.literal('http'),
  url: Template,
  method: z.enum(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE']).optional(),
  headers: z.record(z.string().regex(/^[\w!#$%&'*+.^`|~-]{1,128}$/, 'must be a header name'), Template).optional(),
  username: Template.optional(),
  password: Template.optional(),
  bearer: Template.optional(),
  json: Json.optional(),
  form: z.record(Literal, Template).optional(),
  body: Template.optional(),
  verify_tls: Flag.optional().describe('True when absent.'),
  any_status: z.boolean().optional().describe('Takes a status outside 2xx for an answer, not a refusal.'),
});

export const snmpVersions = ['2c', '3'] as const;
export const snmpAuthProtocols = ['md5', 'sha', 'sha224', 'sha256', 'sha384', 'sha512'] as const;
export const snmpPrivProtocols = ['aes', 'aes256b', 'aes256r'] as const;

const Snmp = z.strictObject({
  protocol: z.literal('snmp'),
  ...endpoint,
  version: oneOf(snmpVersions).optional().describe('2c when absent.'),
  community: Template.optional(),
  username: Template.optional(),
  auth_protocol: oneOf(snmpAuthProtocols).optional(),
  auth_password: Template.optional(),
  priv_protocol: oneOf(snmpPrivProtocols).optional(),
  priv_password: Template.optional(),
  context: Template.optional(),
  get: named(Template).optional().describe('An OID for each name.'),
  tables: named(named(Template)).optional().describe('For each table, the OID of each column.'),
  set: z
    .array(
      z.strictObject({
        oid: Template,
        type: z.enum(['integer', 'unsigned', 'timeticks', 'string', 'oid', 'ip_address']),
        value: Scalar,
      }),
    )
    .min(1)
    .max(32)
    .optional(),
});

const Mqtt = z.strictObject({
  protocol: z.literal('mqtt'),
  ...endpoint,
  tls: Flag.optional(),
  verify_tls: Flag.optional().describe('True when absent.'),
  username: Template.optional(),
  password: Template.optional(),
  topic: Template.describe('A task subscribes to it, and a command publishes to it.'),
  json: Json.optional(),
  body: Template.optional(),
  retain: z.boolean().optional(),
});

export const wordOrders = ['high_first', 'low_first'] as const;

const register = {
  address: whole(0, 65_535).describe('As on the wire, counted from 0.'),
  type: z.enum(['uint16', 'int16', 'uint32', 'int32', 'uint64', 'int64', 'float32', 'float64']).optional(),
};

const Modbus = z.strictObject({
  protocol: z.literal('modbus'),
  ...endpoint,
  unit: whole(0, 255).optional().describe('1 when absent.'),
  word_order: oneOf(wordOrders).optional(),
  read: named(z.strictObject({ table: z.enum(['coil', 'discrete', 'holding', 'input']), ...register })).optional(),
  write: z
    .array(z.strictObject({ table: z.enum(['coil', 'holding']), ...register, value: Scalar }))
    .min(1)
    .max(32)
    .optional(),
});

export const DeviceRequest = z
  .discriminatedUnion('protocol', [
    z.strictObject({ protocol: z.literal('probe'), host: Template, port: Port }),
    z.strictObject({ protocol: z.literal('host') }),
    Tcp,
    Pjlink,
    Http,
    Snmp,
    Mqtt,
    Modbus,
  ])
  .meta({ id: 'DeviceRequest' });
export type DeviceRequest = z.output<typeof DeviceRequest>;

export function isOid(text: string): boolean {
  const arcs = text.split('.');
  return /^[0-2](\.\d{1,10}){1,127}$/.test(text) && arcs.every((arc) => Number(arc) < 2 ** 32);
}
