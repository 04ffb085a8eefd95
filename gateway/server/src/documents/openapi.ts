import {
  API_VERSION,
  type ErrorCode,
  errorCodes,
  errorsOf,
  itemSchemaOf,
  type Operation,
  Problem,
} from '@fleetglass/contracts';
import { OpenAPIHono, type RouteConfig } from '@hono/zod-openapi';
import { z } from 'zod';
import { hasCsv } from '../rest/csv-pages.ts';
import { hasBody, pathFields, type Route, routesOf } from '../rest/route-table.ts';
import { dialectResponses, encodingHeader, rawRequestBody } from './foreign-formats.ts';

type Registry = OpenAPIHono['openAPIRegistry'];
type Responses = RouteConfig['responses'];

const text = { type: 'string' } as const;

const csvFile = { ...text, description: 'Every page as one file, in which no cell can run as a formula.' };

const requestHeaders = {
  'Idempotency-Key': 'Makes a retry safe: for 24 hours, the same key and input give the first outcome again.',
  'If-Match': 'The ETag that was read. If the target has changed since, the answer is 409.',
  'Last-Event-ID': 'With `Accept: text/event-stream`: resumes after this event.',
  'X-Corr-ID': 'Follows the work through logs, records and the audit log. Generated when absent.',
};

const responseHeaders = {
  'X-Corr-ID': "The request's correlation id.",
  'X-Request-ID': 'Identifies this one exchange.',
  ETag: 'For a resource, its version: send it as `If-Match`.',
  Deprecation: 'When this was deprecated, as RFC 9745 writes it.',
  Link: 'The successor, with `rel="successor-version"`.',
};

function headerReferences(...names: (keyof typeof responseHeaders)[]): Record<string, { $ref: string }> {
  return Object.fromEntries(
    ['X-Corr-ID', 'X-Request-ID', ...names].map((name) => [name, { $ref: `#/components/headers/${name}` }]),
  );
}

/** With `fields`, an item can lack any field. */
function outputSchema(operation: Operation, partials: Map<z.ZodObject, z.ZodType>): z.ZodType {
  const item = itemSchemaOf(operation);
  if (!item || !('fields' in operation.input.shape)) return operation.output;
  const id = item.meta()?.id;
  const partial =
    partials.get(item) ??
    item
      .partial()
      .meta({ ...(id && { id: `${id}Item` }), description: 'Has every field, unless `fields` names some.' });
  partials.set(item, partial);
  return operation.output.extend({ items: z.array(partial) });
}

function errorResponses(codes: readonly ErrorCode[]): Responses {
  const byStatus = Map.groupBy(new Set(codes), (code) => errorCodes[code][0]);
  const content = { 'application/problem+json': { schema: Problem } };
  return Object.fromEntries(
    [...byStatus].map(([status, group]) => [
      status,
      { description: group.map((code) => `\`${code}\``).join(', '), content },
    ]),
  );
}

function successResponse({ operation, live }: Route, partials: Map<z.ZodObject, z.ZodType>): Responses {
  const status = operation.http?.status ?? 200;
  const headers = headerReferences(
    ...(operation.kind === 'query' || 'version' in operation.output.shape ? (['ETag'] as const) : []),
    ...(operation.deprecated ? (['Deprecation', 'Link'] as const) : []),
  );
  const content = {
    ...(operation !== live && { 'application/json': { schema: outputSchema(operation, partials) } }),
    ...(hasCsv(operation) && { 'text/csv': { schema: csvFile } }),
    ...(live && { 'text/event-stream': { schema: live.output.describe('The `data` of each event.') } }),
  };
  return { [status]: status === 204 ? { description: 'Done.', headers } : { description: 'Done.', headers, content } };
}

function describe({ operation, live, dialect }: Route): string {
  const foreign = dialect && `This is \`${operation.name}\`, answering as ${dialect.name} senders expect.`;
  const scheme = dialect?.scheme && `\`Authorization: ${dialect.scheme}\` counts as \`Bearer\`.`;
  const access = operation.permission && `Needs the permission \`${operation.permission}\`.`;
  const events =
    live && live !== operation && `With \`Accept: text/event-stream\` this is \`${live.name}\`: ${live.summary}.`;
  return [operation.description, foreign, scheme, events, access].filter(Boolean).join('\n\n');
}

function addRoute(registry: Registry, route: Route, partials: Map<z.ZodObject, z.ZodType>): void {
  const { operation, live, dialect } = route;
  const { raw } = operation;
  const inPath = pathFields(route);
  const part = (isInPath: boolean, source: object): Record<string, z.ZodType> =>
    Object.fromEntries(Object.entries(source).filter(([field]) => inPath.includes(field) === isInPath));
  const rest = z.strictObject(part(false, operation.input.shape));
  const example = operation.example && part(false, operation.example);
  const isInBody = hasBody(route) && !raw;
  const isKeyed = operation.kind === 'mutation' && operation.access !== 'anyone';
  const headers = [
    'X-Corr-ID',
    isKeyed && 'Idempotency-Key',
    isKeyed && inPath.length > 0 && 'If-Match',
    live && 'Last-Event-ID',
  ];

  registry.registerPath({
    // The lower-case forms of the contract's methods are OpenAPI's.
    method: route.method.toLowerCase() as RouteConfig['method'],
    path: route.path,
    operationId: dialect ? `${operation.name}.dialect` : operation.name,
    summary: dialect ? `${operation.summary}, with ${dialect.name} replies` : operation.summary,
    description: describe(route) || undefined,
    tags: [operation.resource],
    ...(operation.deprecated && { deprecated: true }),
    ...(operation.access === 'anyone' && { security: [] }),
    ...(operation.permission && { 'x-permission': operation.permission }),
    parameters: headers.flatMap((name) => (name ? { $ref: `#/components/parameters/${name}` } : [])),
    request: {
      params: z.object(part(true, operation.input.shape)),
      ...(!isInBody && { query: rest }),
      ...(raw && { headers: encodingHeader(raw), body: rawRequestBody(raw) }),
      ...(isInBody &&
        Object.keys(rest.shape).length > 0 && {
          body: { required: !rest.safeParse({}).success, content: { 'application/json': { schema: rest, example } } },
        }),
    },
    responses: dialect
      ? dialectResponses(dialect, errorsOf(operation), headerReferences())
      : {
          ...successResponse(route, partials),
          ...errorResponses([operation, live ?? operation].flatMap(errorsOf)),
        },
  });
}

export function openApiDocument(catalog: readonly Operation[]): object {
  const app = new OpenAPIHono();
  const registry = app.openAPIRegistry;
  registry.registerComponent('securitySchemes', 'bearer', {
    type: 'http',
    scheme: 'bearer',
    description: 'An access token, an API key or a capability.',
  });
  registry.registerComponent('securitySchemes', 'apiKey', { type: 'apiKey', in: 'header', name: 'X-API-Key' });
  for (const [name, description] of Object.entries(requestHeaders)) {
    registry.registerComponent('parameters', name, { name, in: 'header', description, schema: text });
  }
  const routes = routesOf(catalog);
  const deprecates = routes.some(({ operation }) => operation.deprecated);
  for (const [name, description] of Object.entries(responseHeaders)) {
    if (deprecates || !['Deprecation', 'Link'].includes(name))
      registry.registerComponent('headers', name, { description, schema: text });
  }
  const partials = new Map<z.ZodObject, z.ZodType>();
  for (const route of routes) addRoute(registry, route, partials);

  const tags = new Map(
    routes.map(({ operation }) => [operation.resource, `Served by the ${operation.service} service.`]),
  );
  return app.getOpenAPI31Document({
    openapi: '3.1.0',
    info: {
      title: 'Fleetglass',
      version: API_VERSION,
      description:
        'Monitoring and control for fleets of AV, IT and building devices. Every route is also an operation on the bus.',
      license: { name: 'MIT', url: 'https://opensource.org/license/mit' },
    },
    servers: [{ url: '/' }],
    security: [{ bearer: [] }, { apiKey: [] }],
    tags: [...tags].map(([name, description]) => ({ name, description })),
  });
}
