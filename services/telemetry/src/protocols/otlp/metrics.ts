import type { Harvest } from '../harvest.ts';
import { joinInstances, quoted, shortened } from '../naming.ts';
import { millisecondsOf } from '../precision.ts';
import { Attributes, placeOf } from './attributes.ts';
import {
  asDouble,
  asInteger,
  asMessage,
  double,
  has,
  integer,
  list,
  type Message,
  message,
  messages,
  text,
} from './fields.ts';
import { parseExportRequest } from './request.ts';

const NO_RECORDED_VALUE = 1n;
const DELTA: readonly unknown[] = [1, 'AGGREGATION_TEMPORALITY_DELTA'];

/** One number of a data point. Suffixes and labels are those that Prometheus would give it. */
type Reading = [suffix: string, value: number, label?: string];
/** Gives a fault instead where the point contradicts itself. */
type PointReader = (point: Message) => Iterable<Reading> | string;

const readNumber: PointReader = (point) => {
  if (has(point, 'asInt')) return [['', Number(integer(point, 'asInt'))]];
  return has(point, 'asDouble') ? [['', double(point, 'asDouble')]] : 'has a data point without a value';
};

function totalsOf(point: Message): Reading[] {
  const given = ['sum', 'min', 'max'].filter((field) => has(point, field));
  return [
    ['_count', Number(integer(point, 'count'))],
    ...given.map((field): Reading => [`_${field}`, double(point, field)]),
  ];
}

function* withBuckets(point: Message, counts: unknown[], bounds: unknown[]): Generator<Reading> {
  yield* totalsOf(point);
  let total = 0n;
  for (const [index, count] of counts.entries()) {
    total += asInteger(count, 'bucketCounts');
    yield [
      '_bucket',
      Number(total),
      `le=${index < bounds.length ? asDouble(bounds[index], 'explicitBounds') : '+Inf'}`,
    ];
  }
}

const readHistogram: PointReader = (point) => {
  const [counts, bounds] = [list(point, 'bucketCounts'), list(point, 'explicitBounds')];
  if (counts.length > 0 && counts.length !== bounds.length + 1)
    return 'does not have one bucket more than it has bounds';
  return withBuckets(point, counts, bounds);
};

const readSummary: PointReader = (point) => [
  ['_count', Number(integer(point, 'count'))],
  ['_sum', double(point, 'sum')],
  ...messages(point, 'quantileValues').map(
    (at): Reading => ['', double(at, 'value'), `quantile=${double(at, 'quantile')}`],
  ),
];

const POINT_READERS = Object.entries<PointReader>({
  gauge: readNumber,
  sum: readNumber,
  histogram: readHistogram,
  exponentialHistogram: totalsOf,
  summary: readSummary,
});

function readMetric(metric: Message, outer: readonly Attributes[], harvest: Harvest): void {
  const found = POINT_READERS.find(([kind]) => has(metric, kind));
  if (!found) return;
  const [kind, readPoint] = found;
  const data = message(metric, kind);
  const name = shortened(text(metric, 'name'));
  // A delta is kept as it is, apart from any running total of the same name. No attribute reads like this.
  const temporality = DELTA.includes(data.aggregationTemporality) ? 'delta' : '';
  const refuse = (fault: string): void => harvest.refuse('invalid_sample', `The metric ${quoted(name)} ${fault}.`);

  for (const point of messages(data, 'dataPoints')) {
    harvest.nextItem();
    const time = integer(point, 'timeUnixNano');
    const place = placeOf([new Attributes(point), ...outer]);
    const readings: ReturnType<PointReader> =
      integer(point, 'flags') & NO_RECORDED_VALUE ? [['', Number.NaN]] : readPoint(point);
    if (name === '') refuse('has no name');
    else if ('fault' in place) refuse(place.fault);
    else if (typeof readings === 'string') refuse(readings);
    else if (time === 0n) refuse('has a data point without a time');
    else {
      const tsMs = millisecondsOf(time, 'ns');
      for (const [suffix, value, label = ''] of readings) {
        const key = suffix ? shortened(name + suffix) : name;
        const instance = label || temporality ? joinInstances(label, temporality, place.instance) : place.instance;
        harvest.add({ component: place.component, key, instance }, tsMs, value);
      }
    }
  }
}

export function readOtlp(bytes: Buffer, mediaType: string, harvest: Harvest): void {
  const request = asMessage(parseExportRequest(bytes, mediaType), 'the request');
  for (const ofResource of messages(request, 'resourceMetrics')) {
    const resource = new Attributes(message(ofResource, 'resource'));
    for (const ofScope of messages(ofResource, 'scopeMetrics')) {
      const metrics = messages(ofScope, 'metrics');
      if (metrics.length === 0) continue;
      const scope = message(ofScope, 'scope');
      const scopeName = text(scope, 'name');
      const outer = [new Attributes(scope, scopeName ? [['otel.scope.name', scopeName]] : []), resource];
      for (const metric of metrics) readMetric(metric, outer, harvest);
    }
  }
}
