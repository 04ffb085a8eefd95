import { isUtf8 } from 'node:buffer';
import type { Harvest } from '../harvest.ts';
import { type Address, type Fault, firstLabel, instanceOf, labelsFault, quoted, shortened } from '../naming.ts';
import { millisecondsOf, type Precision } from '../precision.ts';
import { linesOf } from './lines.ts';
import { endOf, parseFieldSet, parseSeriesKey, type SeriesKey } from './point.ts';

type Addresser = (field: string) => Address | Fault;

/** A key's last plain dot ends the measurement, so `a.b` with `c` and `a` with `b.c` stay apart. */
function addresserOf({ measurement, tags }: SeriesKey): Addresser {
  const target = firstLabel(tags, ['component', 'host']);
  const fault = labelsFault(tags);
  if (fault || !target) {
    const refusal = { fault: `The measurement ${quoted(measurement)} ${fault ?? 'has no tag "component" or "host"'}.` };
    return () => refusal;
  }
  const prefix = shortened(measurement.replaceAll('\\', '\\\\'));
  const instance = instanceOf(tags.filter((tag) => tag !== target));
  const known = new Map<string, Address>();
  return (field) => {
    const address = known.get(field) ?? {
      component: target[1],
      key: shortened(`${prefix}.${field.replaceAll(/[\\.]/g, '\\$&')}`),
      instance,
    };
    known.set(field, address);
    return address;
  };
}

/** A line that cannot be parsed is refused whole, and the others are kept. */
export function readLineProtocol(body: Buffer, precision: Precision, harvest: Harvest): void {
  const addressers = new Map<string, Addresser>();

  function readLine(text: string): Fault | undefined {
    const head = text.slice(0, endOf(text, 0, ' '));
    let addressOf = addressers.get(head);
    if (!addressOf) {
      const seriesKey = parseSeriesKey(head);
      if ('fault' in seriesKey) return seriesKey;
      addressOf = addresserOf(seriesKey);
      addressers.set(head, addressOf);
    }
    const rest = parseFieldSet(text.slice(head.length).trim());
    if ('fault' in rest) return rest;
    const tsMs = rest.timestamp === undefined ? harvest.nowMs : millisecondsOf(rest.timestamp, precision);
    for (const [field, value] of rest.fields) harvest.add(addressOf(field), tsMs, value);
    return undefined;
  }

  for (const { number, bytes } of linesOf(body)) {
    harvest.nextItem();
    const refusal = isUtf8(bytes) ? readLine(bytes.toString()) : { fault: 'it is not UTF-8' };
    if (refusal) harvest.refuse('malformed', `Line ${number}: ${refusal.fault}.`);
  }
}
