import { setTimeout as sleep } from 'node:timers/promises';
import { MAX_PAGE_SIZE, Problem, pageOf } from '@fleetglass/contracts';
import type { z } from 'zod';
import { Failure, printable } from '../failure.ts';
import type { Target } from './target.ts';

const REQUEST_TIMEOUT_MS = 60_000;
const MAX_WAIT_MS = 30_000;
const RETRY_WAITS_MS = [250, 500, 1000, 2000, 4000, 8000, 15_000, 15_000, 15_000];
/** An address that has never answered is more likely wrong than restarting. */
const RETRIES_BEFORE_CONTACT = 3;
const PASSING_STATUSES = [429, 502, 503, 504];

/** The server understood the request and said no. */
export class Refusal extends Failure {
  readonly status: number;
  readonly detail: string;

  constructor(url: string, status: number, detail: string) {
    super(`${url} answered ${status}: ${detail}`);
    this.status = status;
    this.detail = detail;
  }
}

interface ApiRequest {
  method: 'GET' | 'POST' | 'PATCH';
  /** JSON. */
  body?: string;
  headers?: Record<string, string>;
}

export interface Retrying {
  onRetry?(cause: string, waitMs: number): void;
  sleep?(ms: number): Promise<unknown>;
}

export class Api {
  readonly #target: Target;
  readonly #retrying: Retrying;
  #hasAnswered = false;

  constructor(target: Target, retrying: Retrying = {}) {
    this.#target = target;
    this.#retrying = retrying;
  }

  post<T>(path: string, json: string, output: z.ZodType<T>, headers: Record<string, string> = {}): Promise<T> {
    return this.request(path, { method: 'POST', body: json, headers }, output);
  }

  /** The items of every page of a list, with the fields that `item` has. */
  async all<Item extends z.ZodObject>(path: string, item: Item): Promise<z.output<Item>[]> {
    const query = new URLSearchParams({ page_size: String(MAX_PAGE_SIZE), fields: Object.keys(item.shape).join() });
    const items: z.output<Item>[] = [];
    for (;;) {
      const page = await this.request(`${path}?${query}`, { method: 'GET' }, pageOf(item));
      items.push(...page.items);
      if (!page.next_page_token) return items;
      query.set('page_token', page.next_page_token);
    }
  }

  /** Tries again after passing failures, so the request must be harmless to repeat. */
  async request<T>(path: string, request: ApiRequest, output: z.ZodType<T>): Promise<T> {
    const { url } = this.#target;
    for (let attempt = 0; ; attempt++) {
      const reply = await this.#send(path, request);
      let failure: Failure;
      let waitMs = this.#hasAnswered || attempt < RETRIES_BEFORE_CONTACT ? RETRY_WAITS_MS[attempt] : undefined;
      if (reply instanceof Failure) failure = reply;
      else if (reply.response.ok) {
        const parsed = output.safeParse(reply.body);
        if (parsed.success) return parsed.data;
        throw new Failure(`${url} did not answer as a Fleetglass server does. Check the address.`);
      } else {
        const { status, statusText, headers } = reply.response;
        const detail = Problem.pick({ detail: true }).safeParse(reply.body).data?.detail ?? statusText;
        failure = new Refusal(url, status, printable(detail));
        if (!PASSING_STATUSES.includes(status)) throw failure;
        waitMs &&= Math.min(MAX_WAIT_MS, Math.max(waitMs, Number(headers.get('retry-after')) * 1000 || 0));
      }
      if (waitMs === undefined) throw failure;
      if (this.#hasAnswered) this.#retrying.onRetry?.(failure.message, waitMs);
      await (this.#retrying.sleep ?? sleep)(waitMs);
    }
  }

  async #send(
    path: string,
    { method, body, headers }: ApiRequest,
  ): Promise<{ response: Response; body: unknown } | Failure> {
    const { url, token } = this.#target;
    try {
      const response = await fetch(`${url}/api/v1${path}`, {
        method,
        headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json', ...headers },
        body,
        redirect: 'manual',
        signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
      });
      this.#hasAnswered = true;
      return { response, body: jsonOf(await response.text()) };
    } catch (error) {
      const { cause, message } = Object(error);
      const reason = cause?.code ?? cause?.message ?? message;
      return new Failure(`No server answers at ${url} (${reason}). Is "fleetglass up" running?`);
    }
  }
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
