import {
  createOperation,
  defineOperation,
  defineResource,
  deprecatedField,
  Empty,
  Labels,
  Name,
  namedFields,
  readOperations,
  Severity,
  Time,
} from '@fleetglass/contracts';
import { inLocation, serveCreate, serveReads, subscription } from '@fleetglass/runtime';
import { z } from 'zod';

/** A made-up resource and service. Nothing in the runtime or the gateway knows of them. */

const oldLabel = deprecatedField(z.string(), { since: '2026-03-01', successor: 'label' });
const traits = {
  note: z.string().nullable(),
  size: z.number().nullable(),
  spare: z.boolean().nullable(),
  due_at: Time.nullable(),
  severity: Severity,
  tags: z.array(z.string()),
  labels: Labels,
};
const Widget = z.object({ ...namedFields, ...traits, caption: oldLabel });

export const widgetResource = defineResource({
  name: 'widget',
  service: 'widget',
  path: '/widgets',
  schema: Widget,
  order: 'name',
  read: 'viewer',
  write: 'operator',
});

const reads = readOperations(widgetResource);

export const widgetOperations = {
  list: reads.list,
  get: {
    ...reads.get,
    formerly: [{ name: 'gadget.get', since: '2026-01-01', http: { method: 'GET', path: '/gadgets/{id}' } }],
  },
  create: createOperation(widgetResource, {
    input: z
      .strictObject({ label: z.string(), ...traits })
      .partial()
      .extend({ name: Name, caption: oldLabel }),
    output: Widget,
  }),
  follow: defineOperation({
    name: 'widget.follow',
    service: 'widget',
    summary: 'Count upwards',
    kind: 'subscription',
    access: 'viewer',
    input: Empty,
    output: z.object({ count: z.int() }),
    http: { method: 'GET', path: '/widgets:follow' },
  }),
};

const widgets = { resource: widgetResource, name: 'widgets', placement: inLocation };

/** Its feeds give each count up to `counter.value`, one a read, and note how many are open. */
export function widgetService(counter = { value: 0, feeds: new Set() }, readers = []) {
  const follow = subscription(widgetOperations.follow, (_input, _call, { lastEventId, wake }) => {
    let count = Number(lastEventId ?? 0);
    const feed = {
      wake,
      reads: 0,
      async read() {
        feed.reads++;
        return count < counter.value ? [{ event: 'count', id: String(++count), data: { count } }] : [];
      },
      close: () => counter.feeds.delete(feed),
    };
    counter.feeds.add(feed);
    return feed;
  });
  return {
    name: 'widget',
    migrations: new URL('./migrations/', import.meta.url),
    start: () => ({
      handlers: [
        ...serveReads(widgetOperations, widgets),
        serveCreate(widgetOperations.create, widgets, (input) => input),
        follow,
      ],
      readers,
    }),
  };
}
