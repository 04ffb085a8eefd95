import {
  API_VERSION,
  ChangeRecord,
  CommandMessage,
  commandStream,
  errorsOf,
  type Operation,
  Problem,
  type RawBodySpec,
  type Resource,
  ResultMessage,
  recordSubject,
  resultStream,
  telemetryOperations,
  telemetryStream,
  withAliases,
} from '@fleetglass/contracts';
import { LiveEvent } from '@fleetglass/contracts/bus';
import { z } from 'zod';

type Parts = Record<string, object>;

const reference = (path: string): { $ref: string } => ({ $ref: `#/${path}` });

const RequestHeaders = z
  .object({
    Authorization: z.string().describe('`Bearer` and an access token, an API key or a capability.'),
    'Idempotency-Key': z.string(),
    'If-Match': z.string(),
    'Last-Event-ID': z.string(),
    'X-Corr-ID': z.string(),
    traceparent: z.string(),
  })
  .partial()
  .meta({ id: 'RequestHeaders' });

const ProblemHeaders = z
  .object({ 'Nats-Service-Error-Code': z.string().describe('The status.') })
  .meta({ id: 'ProblemHeaders' });

const NODE_PARAMETER = { node: { description: "The node's token, as in its enrolment." } };

/** `action` is as the services see it. */
const NODE_STREAMS = [
  { name: 'telemetry', action: 'receive', stream: telemetryStream, payload: telemetryOperations.push.input },
  { name: 'command', action: 'send', stream: commandStream, payload: CommandMessage },
  { name: 'result', action: 'receive', stream: resultStream, payload: ResultMessage },
] as const;

const NODE_STREAM_ADVICE = {
  receive: "Publish with JetStream. All nodes share the stream's `Nats-Msg-Id`s, so make each wholly random.",
  send: 'Pull from the consumer that the enrolment names, with its `api_prefix`, and acknowledge each message.',
};

const LIVE_ADVICE =
  'The header `Fg-Next` of the reply names a subject. Request it, with no body, for each further batch of events. ' +
  'An empty batch is a heartbeat, and a problem ends the subscription.';

/** Converts a schema, and moves the named schemas within it to `shared`. */
function jsonSchema(schema: z.ZodType, shared: Parts): object {
  // Wrapped, so that a named schema is referred to at the top level too.
  const converted = z.toJSONSchema(z.object({ schema }), { target: 'draft-7', io: 'input' });
  const { properties, definitions } = JSON.parse(
    JSON.stringify(converted).replaceAll('"#/definitions/', '"#/components/schemas/'),
  );
  for (const [name, { id: _id, ...definition }] of Object.entries<{ id?: string }>(definitions ?? {}))
    shared[name] = definition;
  return properties.schema;
}

/** One message for each media type. */
function rawRequests(raw: RawBodySpec, input: z.ZodObject, shared: Parts): Parts {
  const messages = raw.mediaTypes.map((contentType, index) => {
    const headers = RequestHeaders.extend({
      'Content-Type': index === 0 ? z.literal(contentType).optional() : z.literal(contentType),
      'Content-Encoding': z.enum(raw.encodings).default(raw.encodings[0]),
      'Fg-Input': z
        .string()
        .optional()
        .meta({ description: 'The input, as JSON that fits `x-input`.', contentMediaType: 'application/json' }),
    });
    const message = {
      contentType,
      headers: jsonSchema(headers, shared),
      payload: { description: raw.description },
      'x-input': jsonSchema(input, shared),
    };
    return [index === 0 ? 'request' : `request${index + 1}`, message];
  });
  return Object.fromEntries(messages);
}

export function asyncApiDocument(catalog: readonly Operation[], resources: readonly Resource[]): object {
  const [channels, operations, schemas]: [Parts, Parts, Parts] = [{}, {}, {}];
  const message = (payload: z.ZodType, headers?: z.ZodType): object => ({
    ...(headers && { headers: jsonSchema(headers, schemas) }),
    payload: jsonSchema(payload, schemas),
  });

  for (const operation of catalog.flatMap(withAliases).filter(({ visibility }) => visibility !== 'internal')) {
    const { name, kind, input, output, raw } = operation;
    const isLive = kind === 'subscription';
    const reply = isLive ? z.object({ events: z.array(LiveEvent.extend({ data: output })) }) : output;
    channels[name] =
      operation.visibility === 'node'
        ? {
            address: operation.subject.replace('*', '{node}'),
            parameters: NODE_PARAMETER,
            messages: { request: message(input) },
          }
        : {
            address: operation.subject,
            messages: raw ? rawRequests(raw, input, schemas) : { request: message(input, RequestHeaders) },
          };
    channels[`${name}.reply`] = {
      address: null,
      messages: { output: message(reply), problem: reference('components/messages/problem') },
    };
    operations[name] = {
      action: 'receive',
      summary: operation.summary,
      description: [operation.description, isLive && LIVE_ADVICE].filter(Boolean).join('\n\n') || undefined,
      channel: reference(`channels/${name}`),
      reply: { channel: reference(`channels/${name}.reply`) },
      'x-kind': kind,
      'x-permission': operation.permission ?? undefined,
      'x-errors': errorsOf(operation),
      'x-deprecated': operation.deprecated && true,
    };
  }

  for (const { name, noun, schema, events } of resources) {
    const record = ChangeRecord.extend({ before: schema.nullable(), after: schema.nullable() });
    channels[`record.${name}`] = {
      address: recordSubject('{tenant_id}', name, '{event}'),
      parameters: { tenant_id: { description: "The tenant's id." }, event: { enum: events } },
      messages: { record: message(record) },
    };
    operations[`record.${name}`] = {
      action: 'send',
      summary: `Committed changes to each ${noun}`,
      channel: reference(`channels/record.${name}`),
    };
  }

  for (const { name, action, stream, payload } of NODE_STREAMS) {
    channels[`stream.${name}`] = {
      address: `${stream.prefix}.{node}`,
      parameters: NODE_PARAMETER,
      messages: { [name]: message(payload) },
    };
    operations[`stream.${name}`] = {
      action,
      summary: stream.description,
      description: NODE_STREAM_ADVICE[action],
      channel: reference(`channels/stream.${name}`),
      'x-stream': stream.name,
    };
  }

  const problem = { contentType: 'application/problem+json', ...message(Problem, ProblemHeaders) };
  return {
    asyncapi: '3.0.0',
    info: {
      title: 'Fleetglass bus',
      version: API_VERSION,
      description:
        'Operations by NATS request-reply, committed changes on the stream FG_RECORDS, and the streams of edge nodes.',
      license: { name: 'MIT' },
    },
    defaultContentType: 'application/json',
    channels,
    operations,
    components: { schemas, messages: { problem } },
  };
}
