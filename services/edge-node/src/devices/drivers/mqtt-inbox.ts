import { DeviceError } from '../device-error.ts';
import { bodyOf, type Collected } from '../driver.ts';

const MAX_MESSAGES = 1000;
const MAX_CHARACTERS = 256 * 1024;

export interface Message {
  topic: string;
  text: string;
  retained: boolean;
  arrivedMs: number;
}

function sizeOf({ topic, text }: Message): number {
  return topic.length + text.length;
}

export function matchesFilter(filter: string, topic: string): boolean {
  if (topic.startsWith('$') && /^[+#]/.test(filter)) return false;
  const [wanted, levels] = [filter.split('/'), topic.split('/')];
  const takesRest = wanted.at(-1) === '#';
  if (takesRest) wanted.pop();
  const fitsLength = takesRest ? levels.length >= wanted.length : levels.length === wanted.length;
  return fitsLength && wanted.every((level, index) => level === '+' || level === levels[index]);
}

/** The messages that one task of one component has not yet been given. When it is full, the oldest go. */
export class Inbox {
  readonly filter: string;
  /** False until the broker has confirmed the subscription on the present connection. */
  isSubscribed = false;
  /** A broker repeats a retained message whenever another inbox subscribes. */
  readonly #heardTopics = new Set<string>();
  #messages: Message[] = [];
  #characters = 0;
  #dropped = 0;

  constructor(filter: string) {
    this.filter = filter;
  }

  disconnected(): void {
    this.isSubscribed = false;
    this.#heardTopics.clear();
  }

  add(message: Message): void {
    if (message.retained && this.#heardTopics.has(message.topic)) return;
    if (this.#heardTopics.size < MAX_MESSAGES && message.topic.length < 256) this.#heardTopics.add(message.topic);
    if (sizeOf(message) > MAX_CHARACTERS) {
      this.#dropped++;
      return;
    }
    this.#messages.push(message);
    this.#characters += sizeOf(message);
    while (this.#messages.length > MAX_MESSAGES || this.#characters > MAX_CHARACTERS) {
      this.#characters -= sizeOf(this.#messages.shift() ?? message);
      this.#dropped++;
    }
  }

  take(): Collected {
    // A series keeps one sample for each millisecond, so messages that came together are set apart.
    const lastMs = new Map<string, number>();
    const replies = this.#messages.map(({ topic, text, retained, arrivedMs }) => {
      const tsMs = Math.max(arrivedMs, (lastMs.get(topic) ?? 0) + 1);
      lastMs.set(topic, tsMs);
      return { tsMs, reply: { topic, retained, ...bodyOf(text) } };
    });
    const fault = this.#dropped > 0 ? new DeviceError('overflow', `${this.#dropped} messages were dropped`) : undefined;
    [this.#messages, this.#characters, this.#dropped] = [[], 0, 0];
    return { replies, fault };
  }
}
