import {
  type Address,
  type Fault,
  firstLabel,
  instanceOf,
  type Label,
  labelsFault,
  quoted,
  shortened,
} from '../naming.ts';

/** The port stays in the instance, or two exporters on one host would share their series. */
function splitTarget([name, value]: Label): [component: string, rest: Label[]] {
  const port = name === 'instance' ? /:\d{1,5}$/.exec(value.slice(-6))?.[0] : undefined;
  return port ? [value.slice(0, -port.length), [[name, port]]] : [value, []];
}

export function addressOf(labels: readonly Label[]): Address | Fault {
  const name = firstLabel(labels, ['__name__']);
  const target = firstLabel(labels, ['component', 'instance']);
  const series = name ? `The series ${quoted(name[1])}` : 'A series';
  const fault = labelsFault(labels);
  if (fault) return { fault: `${series} ${fault}.` };
  if (!name) return { fault: 'A series has no label "__name__".' };
  if (!target) return { fault: `${series} has no label "component" or "instance".` };
  const [component, rest] = splitTarget(target);
  // To Prometheus an empty label is an absent one.
  const others = labels.filter((label) => label !== name && label !== target && label[1] !== '');
  return { component, key: shortened(name[1]), instance: instanceOf([...others, ...rest]) };
}
