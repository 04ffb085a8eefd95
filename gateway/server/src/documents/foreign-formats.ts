import { type ContentSchemas, type Dialect, type ErrorCode, type RawBodySpec, statusOf } from '@fleetglass/contracts';
import type { RouteConfig } from '@hono/zod-openapi';
import { z } from 'zod';

type Responses = RouteConfig['responses'];
type Body = NonNullable<NonNullable<RouteConfig['request']>['body']>;

const BINARY = { type: 'string', format: 'binary' } as const;

export function rawRequestBody({ description, mediaTypes, example }: RawBodySpec): Body {
  const describe = (mediaType: string): Body['content'][string] => {
    const isShown = mediaType === example.mediaType && example.encoding === 'identity';
    const text = isShown ? new TextDecoder().decode(example.bytes) : undefined;
    if (mediaType === 'application/json') return { schema: { type: 'object' }, example: text && JSON.parse(text) };
    return mediaType.startsWith('text/') ? { schema: { type: 'string' }, example: text } : { schema: BINARY };
  };
  return { description, required: true, content: Object.fromEntries(mediaTypes.map((type) => [type, describe(type)])) };
}

export function encodingHeader({ encodings }: RawBodySpec): z.ZodObject {
  return z.object({ 'Content-Encoding': z.enum(encodings).default(encodings[0]) });
}

function contentOf(schemas: ContentSchemas): Body['content'] {
  return Object.fromEntries(Object.entries(schemas).map(([type, schema]) => [type, { schema: schema ?? BINARY }]));
}

export function dialectResponses(
  dialect: Dialect,
  codes: readonly ErrorCode[],
  headers: Record<string, { $ref: string }>,
): Responses {
  const refused = Map.groupBy(codes, (code) => statusOf(code, dialect));
  const statuses = new Set([...Object.keys(dialect.replies).map(Number), ...refused.keys()]);
  return Object.fromEntries(
    Array.from(statuses, (status) => {
      const [reply, group] = [dialect.replies[status], refused.get(status)];
      const description = [reply?.description, group?.map((code) => `\`${code}\``).join(', ')].filter(Boolean);
      const content = (reply?.content || group) && contentOf({ ...reply?.content, ...(group && dialect.refusals) });
      return [status, { description: description.join(' Or: '), headers, content }];
    }),
  );
}
