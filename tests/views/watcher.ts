import { eventually } from '../support/eventually.ts';

/** Reads a view over SSE, and keeps its rows as a client would. */
export class Watcher {
  readonly events = [];
  readonly rows: Map<string, Record<string, unknown>>;
  lastEventId: string | undefined;
  columns: { name: string }[] = [];
  readonly #stop = new AbortController();

  /** With `from`, it resumes where that one stopped. */
  constructor(from?: Watcher) {
    this.rows = new Map(from?.rows);
    this.columns = from?.columns ?? [];
    this.lastEventId = from?.lastEventId;
  }

  async open(url: string, token: string): Promise<this> {
    const headers = { Authorization: `Bearer ${token}`, Accept: 'text/event-stream' };
    if (this.lastEventId) headers['Last-Event-ID'] = this.lastEventId;
    const response = await fetch(url, { headers, signal: this.#stop.signal });
    if (response.status !== 200) throw new Error(`Refused with ${response.status}: ${await response.text()}`);
    this.#read(response.body).catch(() => {});
    return this;
  }

  /** Waits until the rows that it holds have these values in a column, in any order. */
  holds(column: string, values: unknown[]): Promise<void> {
    const held = () => [...this.rows.values()].map((row) => row[column]);
    return eventually(() => expect(held().sort()).toEqual(values.toSorted()));
  }

  close(): void {
    this.#stop.abort();
  }

  async #read(body): Promise<void> {
    let text = '';
    for await (const part of body.pipeThrough(new TextDecoderStream())) {
      const frames = (text + part).split('\n\n');
      text = frames.pop();
      for (const frame of frames.filter((one) => !one.startsWith(':'))) this.#apply(frame);
    }
  }

  #apply(frame: string): void {
    const { event, id, data: json } = Object.fromEntries(frame.split('\n').map((line) => line.split(/: (.*)/s)));
    const data = JSON.parse(json);
    this.events.push({ event, ...data, bytes: Buffer.byteLength(json) });
    if (event === 'problem') return;
    this.lastEventId = id;
    this.columns = data.columns ?? this.columns;
    if (data.first) this.rows.clear();
    for (const key of data.removed ?? []) this.rows.delete(key);
    for (const [place, key] of data.keys.entries())
      this.rows.set(key, Object.fromEntries(this.columns.map(({ name }, at) => [name, data.rows[place][at]])));
  }
}
