import type { Violation } from '../errors.ts';
import { isStorable } from '../fields.ts';
import { isInput, isWholeInput, templateParts } from './placeholders.ts';
import { type DeviceRequest, isOid } from './requests.ts';

const MAX_JSON_DEPTH = 16;

/** Texts that are used as they stand. */
const LITERAL = /^(terminator|reply_end|login\.\d+\.expect)$/;
/** What decides where a request and its secrets go, which whoever sends a command must not. */
const DESTINATION = /^(host|port|tls|verify_tls|version)$/;

/** A field of the request, and what is wrong with it if the first is true. */
type Rule = [broken: unknown, field: string, message: string];

/** Each text in the value with its field, or null where the value nests too deeply. */
function* textsOf(value: unknown, path: string[] = []): Generator<[string, string | null]> {
  if (typeof value === 'string') yield [path.join('.'), value];
  if (typeof value !== 'object' || value === null) return;
  if (path.length > MAX_JSON_DEPTH) yield [path.join('.'), null];
  else for (const [key, member] of Object.entries(value)) yield* textsOf(member, [...path, key]);
}

function withStandIns(template: string, standIn: string): string {
  return templateParts(template)
    .map((part) => (typeof part === 'string' ? part : standIn))
    .join('');
}

/** Where the scheme and authority of a URL template end. */
function originEnd(url: string): number {
  const start = url.includes('://') && url.indexOf('://') + 1 === url.indexOf('/') ? url.indexOf('/') + 2 : 0;
  const length = url.slice(start).search(/[/?#]/);
  return length < 0 ? url.length : start + length;
}

function templateViolations(field: string, template: string | null, declared: Set<string>): Violation[] {
  if (template === null) return [{ field, message: 'is nested too deeply' }];
  if (!isStorable(template)) return [{ field, message: 'must be valid Unicode without NUL characters' }];
  if (LITERAL.test(field)) return [];
  if (withStandIns(template, '_').includes('{{'))
    return [{ field, message: 'has a "{{" that opens no placeholder', position: template.lastIndexOf('{{') }];
  return templateParts(template).flatMap((part) => {
    if (typeof part === 'string') return [];
    const { path, position } = part;
    if (!declared.has(path)) return { field, message: `{{ ${path} }} names nothing that is declared`, position };
    const isDestination = DESTINATION.test(field) || (field === 'url' && position < originEnd(template));
    return isDestination && !isInput(part)
      ? { field, message: 'only an input can choose where a request goes', position }
      : [];
  });
}

function protocolRules(request: DeviceRequest, isCommand: boolean): Rule[] {
  const onlyInCommand = (field: string): Rule => [!isCommand && field in request, field, 'is only for a command'];
  const bodies = ['json', 'form', 'body'].filter((field) => field in request);
  const oneBody: Rule = [bodies.length > 1, bodies[1] ?? '', `cannot go with ${bodies[0]}`];
  switch (request.protocol) {
    case 'probe':
    case 'host':
      return [];
    case 'tcp':
      return [
        [request.no_reply && request.send === undefined, 'send', 'is required with no_reply'],
        [
          request.terminator === '' && !request.reply_end && !request.no_reply,
          'reply_end',
          'is required when the terminator is empty',
        ],
      ];
    case 'pjlink':
      return [...textsOf(request.send, ['send'])].map(([field, line]) => [
        !/^%[12][A-Z\d]{4} [^\r\n]+$/.test(line ?? ''),
        field,
        'must be a PJLink command such as "%1POWR ?"',
      ]);
    case 'http': {
      const { url, method = 'GET' } = request;
      const isUrl =
        isInput(templateParts(url)[0]) || (/^https?:\/\//.test(url) && URL.canParse(withStandIns(url, '1')));
      return [
        [!isUrl, 'url', 'must be an http:// or https:// URL, or start with an input'],
        oneBody,
        [bodies.length > 0 && (method === 'GET' || method === 'HEAD'), 'method', 'must be one that takes a body'],
      ];
    }
    case 'snmp': {
      const { get = {}, tables = {}, set } = request;
      const oids = [...textsOf({ get, tables, set: set?.map(({ oid }) => ({ oid })) })];
      return [
        onlyInCommand('set'),
        [oids.length === 0, 'get', 'is required without tables or set'],
        ...Object.entries(tables).flatMap(([name, columns]): Rule[] => [
          [Object.hasOwn(get, name), `tables.${name}`, 'is also a name in get'],
          [Object.hasOwn(columns, 'index'), `tables.${name}.index`, "is the name of the row's index"],
        ]),
        ...oids.map(
          ([field, oid]): Rule => [
            !oid || !(isWholeInput(oid) || isOid(withStandIns(oid, '1'))),
            field,
            'must be an OID in numbers, such as 1.3.6.1.2.1.1.5.0',
          ],
        ),
      ];
    }
    case 'mqtt': {
      const topic = withStandIns(request.topic, 'x');
      const pattern = isCommand ? /^[^+#]+$/ : /^(?!$)((\+|[^+#/]*)\/)*(\+|#|[^+#/]*)$/;
      return [
        [!pattern.test(topic), 'topic', isCommand ? 'must be a topic without wildcards' : 'must be a topic filter'],
        oneBody,
        ...['json', 'body', 'retain'].map(onlyInCommand),
      ];
    }
    case 'modbus': {
      const { read = {}, write = [] } = request;
      const places = [
        ...Object.entries(read).map(([name, place]) => ({ ...place, field: `read.${name}` })),
        ...write.map((place, index) => ({ ...place, field: `write.${index}` })),
      ];
      return [
        onlyInCommand('write'),
        [places.length === 0, 'read', 'is required without write'],
        ...places.map(
          ({ table, type, field }): Rule => [
            type && (table === 'coil' || table === 'discrete'),
            `${field}.type`,
            'is only for registers',
          ],
        ),
      ];
    }
  }
}

/** Fields are relative to the request. `declared` holds the paths that a placeholder may name. */
export function requestViolations(request: DeviceRequest, declared: Set<string>, isCommand: boolean): Violation[] {
  return [
    ...[...textsOf(request)].flatMap(([field, template]) => templateViolations(field, template, declared)),
    ...protocolRules(request, isCommand).flatMap(([broken, field, message]) => (broken ? { field, message } : [])),
  ];
}
