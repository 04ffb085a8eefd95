import { type Address, type Fault, firstLabel, instanceOf, joinInstances, type Label, labelsFault } from '../naming.ts';
import { double, has, integer, type Message, message, messages, text, wrong } from './fields.ts';

const COMPONENT_NAMES = ['component', 'host.name', 'service.instance.id', 'service.name'];
/** These describe the sender's library. Keeping them would start every series anew at each upgrade. */
const ABOUT_THE_LIBRARY = /^telemetry\.(?:sdk|distro)\./;
const LIKE_ANOTHER_TYPE = /^(?:["[{<]|(?:true|false|null|NaN|-?Infinity|-?\d+(?:\.\d+)?(?:e[+-]\d+)?)$)/;
const MAX_DEPTH = 8;

/** A string is quoted where it could be taken for another type, since `1` and `"1"` make different series. */
function render(value: Message, depth: number): string {
  if (depth > MAX_DEPTH) throw wrong('an attribute', `at most ${MAX_DEPTH} levels deep`);
  if (has(value, 'stringValue')) {
    const string = text(value, 'stringValue');
    return depth > 0 || LIKE_ANOTHER_TYPE.test(string) ? JSON.stringify(string) : string;
  }
  if (has(value, 'boolValue')) return String(value.boolValue === true);
  if (has(value, 'intValue')) return String(integer(value, 'intValue'));
  if (has(value, 'doubleValue')) return String(double(value, 'doubleValue'));
  if (has(value, 'bytesValue') && value.bytesValue instanceof Uint8Array)
    return `<${Buffer.from(value.bytesValue).toString('base64')}>`;
  if (has(value, 'bytesValue')) return `<${Buffer.from(text(value, 'bytesValue'), 'base64').toString('base64')}>`;
  const itemsOf = (field: string): Message[] => messages(message(value, field), 'values');
  if (has(value, 'arrayValue'))
    return `[${itemsOf('arrayValue')
      .map((item) => render(item, depth + 1))
      .join(' ')}]`;
  if (!has(value, 'kvlistValue')) return 'null';
  const pairs = itemsOf('kvlistValue').map(
    (pair) => `${JSON.stringify(text(pair, 'key'))}:${render(message(pair, 'value'), depth + 1)}`,
  );
  return `{${pairs.sort().join(' ')}}`;
}

/** The attributes of a resource, a scope or a data point. */
export class Attributes {
  readonly fault: string | undefined;
  /** The best of those that can name a component. */
  readonly target: Label | undefined;
  readonly #labels: Label[];
  #all: string | undefined;
  #others: string | undefined;

  constructor(owner: Message, more: Label[] = []) {
    const labels = messages(owner, 'attributes').map((attribute): Label => {
      const [name, value] = [text(attribute, 'key'), message(attribute, 'value')];
      const isName = COMPONENT_NAMES.includes(name) && has(value, 'stringValue');
      return [name, isName ? text(value, 'stringValue') : render(value, 0)];
    });
    this.#labels = [...labels.filter(([name]) => !ABOUT_THE_LIBRARY.test(name)), ...more];
    this.fault = labelsFault(this.#labels);
    this.target = firstLabel(this.#labels, COMPONENT_NAMES);
  }

  instanceWithout(target: Label): string {
    if (target === this.target) this.#others ??= instanceOf(this.#labels.filter((label) => label !== target));
    else this.#all ??= instanceOf(this.#labels);
    return (target === this.target ? this.#others : this.#all) ?? '';
  }
}

/** `levels` go from the data point outwards, so that a long instance starts with what tells its series apart. */
export function placeOf(levels: readonly Attributes[]): Omit<Address, 'key'> | Fault {
  const fault = levels.find((level) => level.fault)?.fault;
  if (fault) return { fault };
  const target = firstLabel(
    levels.flatMap((level) => (level.target ? [level.target] : [])),
    COMPONENT_NAMES,
  );
  if (!target) return { fault: `has none of the attributes ${COMPONENT_NAMES.join(', ')}` };
  return { component: target[1], instance: joinInstances(...levels.map((level) => level.instanceWithout(target))) };
}
