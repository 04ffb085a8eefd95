import { ApiError, acceptRawBody, type Operation, pageSize, parseJsonObject } from '@fleetglass/contracts';
import {
  busHeaders,
  correlationIdFrom,
  type HeaderMap,
  type HeaderValues,
  header,
  readHeaders,
  startSpan,
} from '@fleetglass/contracts/bus';
import type { Msg } from '@nats-io/transport-node';
import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import type { Authenticator } from '../access/authenticator.ts';
import type { Caller } from '../access/caller.ts';
import type { Logger } from '../observability/logger.ts';
import type { Pool } from '../storage/database.ts';
import { asApiError } from '../storage/failures.ts';
import { PageTokens } from '../storage/page-token.ts';
import { Store } from '../storage/store.ts';
import { etagOf } from './etag.ts';
import type { Call, Handler, NodeCall, Request } from './handler.ts';
import { canonicalJson } from './idempotency.ts';
import type { LiveReads } from './live-reads.ts';
import { type MutationSetting, mutate } from './mutate.ts';
import { type Answer, hasInbox, isFromMesh, problemAnswer, respond } from './replies.ts';
import { Shaper } from './shaping.ts';

type Fields = Record<string, unknown>;
type Arrival = Omit<Request, 'pageTokens'>;

export interface EndpointSetting extends MutationSetting {
  pool: Pool;
  authenticator: Authenticator;
  liveReads: LiveReads;
  pageTokenKey: Uint8Array;
  maxReplyBytes(): number;
  log: Logger;
}

/** Serves one operation, or one alias of it, in the order that all share: credential, permission, input, handler. */
export class Endpoint {
  readonly operation: Operation;
  readonly stats = { requests: 0, errors: 0, totalMs: 0, lastError: '' };
  readonly #handler: Handler;
  readonly #setting: EndpointSetting;
  readonly #shaper: Shaper;

  constructor(operation: Operation, handler: Handler, setting: EndpointSetting) {
    this.operation = operation;
    this.#handler = handler;
    this.#setting = setting;
    this.#shaper = new Shaper(operation);
  }

  async serve(message: Msg, stopping: AbortSignal): Promise<void> {
    if (!hasInbox(message) && (message.reply || this.#handler.style !== 'node')) return;
    const startedMs = performance.now();
    const { operation, stats } = this;
    const headers = readHeaders(message.headers);
    const correlationId = correlationIdFrom(header(headers, 'correlationId'));
    const { span, headers: trace } = startSpan(operation.name, SpanKind.SERVER, headers);
    const clientAddress = isFromMesh(message) ? header(headers, 'clientAddress') : undefined;
    const replyHeaders: HeaderValues = {
      [busHeaders.correlationId]: correlationId,
      ...this.#shaper.deprecationHeaders({}),
    };
    const logged = {
      operation: operation.name,
      correlation_id: correlationId,
      trace_id: trace.traceparent?.split('-')[1],
      status: 200,
    };
    let answer: Answer;
    try {
      answer = await this.#answer(
        message,
        headers,
        { operation: this.#handler.operation.name, correlationId, trace, clientAddress, stopping },
        replyHeaders,
      );
    } catch (cause) {
      const error = asApiError(cause);
      answer = problemAnswer(error, operation, correlationId);
      logged.status = error.status;
      stats.errors++;
      stats.lastError = error.code;
      if (error.status >= 500) {
        span.setStatus({ code: SpanStatusCode.ERROR, message: error.code });
        this.#setting.log[error.code === 'internal' ? 'error' : 'warn']({ ...logged, err: cause }, 'request failed');
      }
    }
    const durationMs = performance.now() - startedMs;
    stats.requests++;
    stats.totalMs += durationMs;
    span.setAttributes({ 'fleetglass.correlation_id': correlationId, 'fleetglass.status': logged.status }).end();
    this.#setting.log.debug({ ...logged, duration_ms: Math.round(durationMs) }, 'request');
    respond(message, answer, replyHeaders);
  }

  async #answer(message: Msg, headers: HeaderMap, arrival: Arrival, replyHeaders: HeaderValues): Promise<Answer> {
    const handler = this.#handler;
    const { raw } = this.operation;
    const readInput = (): Fields => {
      const sent = parseJsonObject(raw ? Buffer.from(header(headers, 'input') ?? '') : message.data);
      Object.assign(replyHeaders, this.#shaper.deprecationHeaders(sent));
      return this.#shaper.input(sent);
    };
    if (handler.style === 'callerless') {
      const input = readInput();
      return this.#query(input, (paged) => handler.run(paged, { ...arrival, pageTokens: this.#pageTokens(input) }));
    }
    if (handler.style === 'node') {
      const recheck = (): Promise<NodeCall['node']> => this.#setting.authenticator.authenticateNode(message.subject);
      const node = await recheck();
      const input = readInput();
      return this.#query(input, (paged) =>
        handler.run(paged, { ...arrival, node, recheck, pageTokens: this.#pageTokens({}, node.id) }),
      );
    }

    const caller = await this.#authorize(headers, arrival);
    const input = readInput();
    const body =
      raw && acceptRawBody(raw, message.data, header(headers, 'contentType'), header(headers, 'contentEncoding'));
    const callBy = (current: Caller): Call => ({
      ...arrival,
      body,
      caller: current,
      store: new Store(this.#setting.pool, current),
      pageTokens: this.#pageTokens(input, current.principal.id),
    });
    const call = callBy(caller);
    if (handler.style === 'query') return this.#query(input, (paged) => handler.run(paged, call));
    if (handler.style === 'subscription') {
      return this.#setting.liveReads.open({
        operation: this.operation,
        correlationId: arrival.correlationId,
        call,
        admit: async () => callBy(await this.#authorize(headers, arrival)),
        open: (wake) => handler.run(input, call, { lastEventId: header(headers, 'lastEventId'), wake }),
      });
    }
    const { output, replayed } = await mutate(this.#setting, handler, input, call, headers);
    if (replayed) replyHeaders[busHeaders.replayed] = 'true';
    return this.#render(output, input);
  }

  async #authorize(headers: HeaderMap, { clientAddress }: Arrival): Promise<Caller> {
    const caller = await this.#setting.authenticator.authenticate(headers, clientAddress);
    if (this.operation.permission) caller.demand(this.operation.permission);
    return caller;
  }

  /** A page that does not fit in a NATS message is made again with fewer items. */
  async #query(input: Fields, run: (input: Fields) => unknown): Promise<Answer> {
    const answer = this.#render(this.operation.output.parse(await run(input)), input);
    const maxBytes = this.#setting.maxReplyBytes();
    if (answer.body.length * 3 <= maxBytes || Buffer.byteLength(answer.body) <= maxBytes) return answer;
    const size = 'page_size' in this.operation.input.shape ? pageSize({ page_size: Number(input.page_size) }) : 1;
    if (size === 1)
      throw new ApiError('too_large', `The reply would be larger than the bus allows, which is ${maxBytes} bytes.`);
    return this.#query({ ...input, page_size: Math.floor(size / 2) }, run);
  }

  #render(parsed: Fields, input: Fields): Answer {
    const output = this.#shaper.output(parsed, input);
    const body = JSON.stringify(output);
    return { body, headers: { [busHeaders.etag]: etagOf(this.operation, output, body) } };
  }

  #pageTokens(input: Fields, callerId?: string): PageTokens {
    return new PageTokens(this.#setting.pageTokenKey, () => {
      const query = Object.entries(input).filter(
        ([field, value]) => !['page_token', 'page_size', 'fields'].includes(field) && value !== '',
      );
      return canonicalJson([this.#handler.operation.name, callerId, Object.fromEntries(query)]);
    });
  }
}
