import { randomUUID } from 'node:crypto';
import { Component, MAX_PUSH_SAMPLES, telemetryOperations } from '@fleetglass/contracts';
import { Failure, quote } from '../failure.ts';
import { type Api, Refusal } from '../server/api.ts';
import type { LineSample } from './history.ts';
import type { Tally } from './tally.ts';

const MAX_REQUEST_BYTES = 900_000;
const ENVELOPE_BYTES = '{"samples":[]}'.length;

interface Queued {
  sample: LineSample;
  json: string;
}

export function sampleJson({ component, key, instance, value }: LineSample, ts: number | string): string {
  return JSON.stringify({ component, key, instance: instance || undefined, ts, value });
}

/** Sends one batch at a time, in file order: of two samples for one instant, the server keeps the first it receives. */
export class Uploader {
  readonly #api: Api;
  readonly #tally: Tally;
  readonly #location: string | undefined;
  /** Each component that was found missing, with the cause if it could not be created. */
  readonly #missing = new Map<string, string | undefined>();
  #batch: Queued[] = [];
  #bytes = ENVELOPE_BYTES;

  constructor(api: Api, tally: Tally, location?: string) {
    this.#api = api;
    this.#tally = tally;
    this.#location = location;
  }

  async add(samples: LineSample[]): Promise<void> {
    for (const sample of samples) {
      const json = sampleJson(sample, sample.tsMs);
      const bytes = Buffer.byteLength(json) + 1;
      if (this.#batch.length === MAX_PUSH_SAMPLES || this.#bytes + bytes > MAX_REQUEST_BYTES) await this.flush();
      this.#batch.push({ sample, json });
      this.#bytes += bytes;
    }
  }

  async flush(): Promise<void> {
    if (this.#batch.length > 0) await this.#push(this.#batch, true);
    this.#batch = [];
    this.#bytes = ENVELOPE_BYTES;
  }

  /** A missing component has all its samples refused, so sending them again keeps each series in order. */
  async #push(batch: Queued[], mayCreate: boolean): Promise<void> {
    const body = `{"samples":[${batch.map(({ json }) => json).join(',')}]}`;
    const { accepted, rejected } = await this.#api.post('/telemetry:push', body, telemetryOperations.push.output);
    if (accepted + rejected.length !== batch.length) {
      throw new Failure(`The server accounted for ${accepted + rejected.length} of ${batch.length} samples.`);
    }
    this.#tally.accepted += accepted;
    const again: Queued[] = [];
    for (const { index, code, detail } of rejected) {
      const queued = batch[index];
      if (!queued) throw new Failure('The server rejected a sample that was not sent.');
      const { line, component } = queued.sample;
      const isMissing = mayCreate && code === 'unknown_component';
      if (isMissing && !this.#missing.has(component)) this.#missing.set(component, await this.#create(component));
      const cause = isMissing ? this.#missing.get(component) : detail;
      if (cause === undefined) again.push(queued);
      else this.#tally.reject({ line, cause });
    }
    if (again.length > 0) await this.#push(again, false);
  }

  async #create(name: string): Promise<string | undefined> {
    try {
      const body = JSON.stringify({ name, location: this.#location });
      await this.#api.post('/components', body, Component.pick({ id: true }), { 'idempotency-key': randomUUID() });
      this.#tally.created.push(name);
    } catch (error) {
      if (!(error instanceof Refusal && [400, 403, 404, 409, 422].includes(error.status))) throw error;
      // After a 409 the component exists, and the next push shows whether the caller may use it.
      if (error.status !== 409) return `the component ${quote(name)} could not be created: ${error.detail}`;
    }
    return undefined;
  }
}
