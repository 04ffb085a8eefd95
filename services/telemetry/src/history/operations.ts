import {
  ApiError,
  EARLIEST_MS,
  fieldTypesOf,
  type InputOf,
  LATEST_MS,
  Metric,
  type Page,
  pageSize,
  partitionOf,
  type SampleValue,
  sampleStream,
  telemetryOperations,
} from '@fleetglass/contracts';
import { filterPredicate, parseOrder, parseValueFilter, type ValueKind } from '@fleetglass/contracts/expressions';
import { type Call, type Handler, notFound, query, replicaOf, type ServiceContext } from '@fleetglass/runtime';
import { type Range, readStretch, type SeriesRead } from './reading.ts';

const AWAIT_LANE_MS = 5000;
/** The chunks that each query for one page may read. A page that these do not fill comes back short, with a token. */
const CHUNKS_PER_QUERY = [6, 24, 64];

const timeField = fieldTypesOf(Metric.pick({ ts: true }));

type HistoryInput = InputOf<typeof telemetryOperations.metrics>;
type Item<Value> = { ts: string; value: Value };

interface Family<Value extends SampleValue> {
  permission: string;
  kinds: readonly ValueKind[];
  has(value: SampleValue): value is Value;
}

const metrics: Family<number> = {
  permission: 'metric:read',
  kinds: ['number'],
  has: (value) => typeof value === 'number',
};

const states: Family<string | boolean> = {
  permission: 'state:read',
  kinds: ['string', 'boolean'],
  has: (value) => typeof value !== 'number',
};

function rangeOf({ from, to, order_by }: HistoryInput): Range {
  const [order] = parseOrder(order_by?.trim() || 'ts', timeField);
  const [fromMs, toMs] = [from ? Date.parse(from) : EARLIEST_MS, to ? Date.parse(to) : LATEST_MS];
  if (fromMs > toMs) throw ApiError.onField('invalid_input', 'from', 'must not be later than `to`');
  return { fromMs, toMs, descending: order?.descending ?? false };
}

function ownerNamedBy({ component, system }: HistoryInput): ['component' | 'system', string] {
  if (component !== undefined && system === undefined) return ['component', component];
  if (system !== undefined && component === undefined) return ['system', system];
  throw ApiError.onField('invalid_input', 'component', 'give either it or `system`');
}

/** Up to `size` items, and the range that the next page starts from. */
async function fillPage<Value>(
  read: SeriesRead,
  start: Range,
  size: number,
  itemOf: (tsMs: number, value: SampleValue) => Item<Value> | undefined,
): Promise<{ items: Item<Value>[]; rest: Range | undefined }> {
  const items: Item<Value>[] = [];
  let range = start;
  for (const maxChunks of CHUNKS_PER_QUERY) {
    const { points, rest } = await readStretch(read, range, maxChunks);
    for (let step = 0; step < points.tsMs.length; step++) {
      const index = range.descending ? points.tsMs.length - 1 - step : step;
      const tsMs = points.tsMs[index] ?? 0;
      const item = itemOf(tsMs, points.values[index] ?? Number.NaN);
      if (!item) continue;
      if (items.length === size) return { items, rest: { ...range, [range.descending ? 'toMs' : 'fromMs']: tsMs } };
      items.push(item);
    }
    if (!rest) return { items, rest };
    range = rest;
  }
  return { items, rest: range };
}

async function listHistory<Value extends SampleValue>(
  { model, awaitLane }: ServiceContext,
  { permission, kinds, has }: Family<Value>,
  input: HistoryInput,
  { caller, store, pageTokens }: Call,
): Promise<Page<Item<Value>>> {
  const matches = filterPredicate(parseValueFilter(input.filter, timeField, kinds));
  const range = pageTokens.read<Range>(input.page_token) ?? rangeOf(input);
  const { tenantId } = caller;
  const [kind, reference] = ownerNamedBy(input);
  const owner = replicaOf(model, kind).find(tenantId, reference);
  const place = { component_id: owner?.id };
  if (!owner || ![permission, `${kind}:read`].some((held) => caller.scope(held).allows(place)))
    throw notFound(kind, reference);
  caller.demand(permission, place);

  if (!input.page_token) await awaitLane(sampleStream, partitionOf(owner.id), AWAIT_LANE_MS);
  const { key, instance = '' } = input;
  const read = { store, permission, tenantId, componentId: owner.id, key, instance };
  const { items, rest } = await fillPage(read, range, pageSize(input), (tsMs, value) => {
    if (!has(value)) return undefined;
    // Most points fail a filter on the value, and then their time is never written out.
    const candidate = new Candidate(tsMs, value);
    return matches(candidate) ? { ts: candidate.ts, value } : undefined;
  });
  return { items, next_page_token: rest ? pageTokens.write(rest) : '' };
}

class Candidate {
  [field: string]: unknown;
  readonly #tsMs: number;
  readonly value: SampleValue;

  constructor(tsMs: number, value: SampleValue) {
    this.#tsMs = tsMs;
    this.value = value;
  }

  get ts(): string {
    return new Date(this.#tsMs).toISOString();
  }
}

export function historyHandlers(context: ServiceContext): Handler[] {
  return [
    query(telemetryOperations.metrics, (input, call) => listHistory(context, metrics, input, call)),
    query(telemetryOperations.states, (input, call) => listHistory(context, states, input, call)),
  ];
}
