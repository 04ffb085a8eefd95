import { z } from 'zod';
import { text } from '../fields.ts';

/**
 * What a task or a command asks of a device. Any text can hold `{{ inputs.name }}` and, in a command, `{{ args.name }}`.
 * The driver puts each value in as data, escaped or refused as its protocol requires.
 */
const Template = text(4096);
const Whole = z.union([z.int(), Template]);
const endpoint = { host: Template, port: Whole.optional() };

export const DeviceRequest = z
  .discriminatedUnion('protocol', [
    z.strictObject({ protocol: z.literal('probe'), host: Template, port: Whole }),
    z.strictObject({ protocol: z.literal('host') }),
    z.strictObject({
      protocol: z.literal('tcp'),
      ...endpoint,
      send: Template,
      terminator: text(4).optional().describe('Ends a line, in both directions. CR LF when absent.'),
    }),
    z.strictObject({
      protocol: z.literal('http'),
      url: Template,
      method: z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']).optional(),
      headers: z.record(z.string(), Template).optional(),
    }),
  ])
  .meta({ id: 'DeviceRequest' });
export type DeviceRequest = z.output<typeof DeviceRequest>;
