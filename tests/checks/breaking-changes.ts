import { type Documents, type Json, resolve, schemaChanges } from './schema-changes.ts';

const entries = (node: Json): [string, Json][] => Object.entries(node ?? {});

function contentChanges(
  documents: Documents,
  before: Json,
  after: Json,
  direction: 'input' | 'output',
  at: string,
): string[] {
  return entries(before?.content).flatMap(([type, { schema }]) =>
    after?.content?.[type]
      ? schemaChanges(documents, schema, after.content[type].schema, direction, at)
      : `${at}: ${type} was removed`,
  );
}

/** Parameters as one object, so that they are compared as fields are. */
function parameterSchema(document: Json, operation: Json): Json {
  const parameters: Json[] = (operation.parameters ?? []).map((parameter: Json) => resolve(document, parameter));
  const key = (parameter: Json): string => `${parameter.in}.${parameter.name}`;
  return {
    type: 'object',
    properties: Object.fromEntries(parameters.map((parameter) => [key(parameter), parameter.schema])),
    required: parameters.filter(({ required }) => required).map(key),
  };
}

function identityChanges(before: Json, after: Json, keys: string[], at: string): string[] {
  return keys
    .filter((key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]))
    .map((key) => `${at}: its ${key} changed`);
}

export function openApiBreaks(documents: Documents): string[] {
  return entries(documents.before.paths).flatMap(([path, methods]) =>
    entries(methods).flatMap(([method, before]) => {
      const [at, after] = [`${method.toUpperCase()} ${path}`, documents.after.paths[path]?.[method]];
      if (!after) return `${at}: was removed`;
      const successes = entries(before.responses).filter(([status]) => status.startsWith('2'));
      return [
        ...identityChanges(before, after, ['x-permission', 'security'], at),
        ...schemaChanges(
          documents,
          parameterSchema(documents.before, before),
          parameterSchema(documents.after, after),
          'input',
          at,
        ),
        ...contentChanges(documents, before.requestBody, after.requestBody, 'input', `${at} body`),
        ...(after.requestBody?.required && !before.requestBody?.required ? [`${at}: its body became required`] : []),
        ...successes.flatMap(([status, response]) =>
          after.responses[status]
            ? contentChanges(documents, response, after.responses[status], 'output', `${at} reply`)
            : `${at}: no longer gives ${status}`,
        ),
      ];
    }),
  );
}

export function asyncApiBreaks(documents: Documents): string[] {
  const channelBreaks = entries(documents.before.channels).flatMap(([name, before]) => {
    const after = documents.after.channels[name];
    if (!after) return `${name}: was removed`;
    const lostEvents = (before.parameters?.event?.enum ?? []).filter(
      (event: string) => !after.parameters?.event?.enum.includes(event),
    );
    return [
      ...identityChanges(before, after, ['address'], name),
      ...lostEvents.map((event: string) => `${name}: the event ${event} was removed`),
      ...entries(before.messages).flatMap(([kind, message]) => {
        const [old, next] = [resolve(documents.before, message), resolve(documents.after, after.messages[kind])];
        return next
          ? schemaChanges(
              documents,
              old.payload,
              next.payload,
              kind === 'request' ? 'input' : 'output',
              `${name} ${kind}`,
            )
          : `${name} ${kind}: was removed`;
      }),
    ];
  });
  const operationBreaks = entries(documents.before.operations).flatMap(([name, before]) => {
    const after = documents.after.operations[name];
    return after ? identityChanges(before, after, ['x-permission', 'x-kind'], name) : [];
  });
  return [...channelBreaks, ...operationBreaks];
}
