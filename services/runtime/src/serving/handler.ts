import type { EntryOf, nodeReplica, Operation, RawBody } from '@fleetglass/contracts';
import type { LiveEvent, TraceHeaders } from '@fleetglass/contracts/bus';
import type { z } from 'zod';
import type { Caller } from '../access/caller.ts';
import type { PageTokens } from '../storage/page-token.ts';
import type { Store } from '../storage/store.ts';
import type { Cause } from '../storage/transaction.ts';
import type { WriteStore } from '../storage/write-store.ts';

/** What every handler knows of its request. */
export interface Request {
  /** The name of the operation. */
  operation: string;
  correlationId: string;
  /** Pass these on with whatever the handler publishes. */
  trace: TraceHeaders;
  /** Known only for requests through the gateway. */
  clientAddress: string | undefined;
  /** Bound to this request's query and caller. */
  pageTokens: PageTokens;
  /** Aborts at shutdown, which waits for the handler. */
  stopping: AbortSignal;
}

export interface NodeCall extends Request {
  node: EntryOf<typeof nodeReplica>;
  /** After a wait: throws if the node has been revoked meanwhile. */
  recheck(): Promise<unknown>;
}

export function causeOf({ operation, correlationId, trace }: Request): Cause {
  return { operation, correlationId, trace };
}

/** A request whose caller holds the operation's permission somewhere. The store sees to the rest. */
export interface Call<S extends Store = Store> extends Request {
  caller: Caller;
  store: S;
  /** Set when the operation declares a raw body. */
  body?: RawBody;
}

export type WriteCall = Call<WriteStore>;

/** A live read. It keeps a position and no queue, so a slow subscriber costs no memory. */
export interface Feed<Data> {
  /**
   * The events since the last read, or none. It is called when the subscriber asks for more, after `wake`, and after
   * any change of access, each time with the caller as they stand at that moment. Throwing ends the subscription.
   */
  read(call: Call): Promise<LiveEvent<Data>[]>;
  close(): void;
}

export interface FeedControl {
  lastEventId: string | undefined;
  /** Says that `read` may have something now. */
  wake(): void;
}

type Input = Record<string, unknown>;

/** Steps of a mutation that wait for something, and so must hold no transaction. A replay takes them too. */
export interface Around<In, Out> {
  before?(): Promise<unknown>;
  /** Runs after the commit, and gives the reply. The effect stands even if it throws. */
  after?(output: Out, input: In, call: Call): Promise<Out>;
}

export type Handler = { operation: Operation } & (
  | { style: 'query' | 'ingest'; run(input: Input, call: Call): unknown }
  | ({ style: 'mutation'; run(input: Input, call: WriteCall): unknown } & Around<Input, Input>)
  | { style: 'node'; run(input: Input, call: NodeCall): unknown }
  | { style: 'callerless'; run(input: Input, request: Request): unknown }
  | {
      style: 'subscription';
      run(input: Input, call: Call, control: FeedControl): Promise<Feed<unknown>> | Feed<unknown>;
    }
);

type Run<I extends z.ZodObject, O extends z.ZodObject, Context> = (
  input: z.output<I>,
  context: Context,
) => Promise<z.input<O>> | z.input<O>;

function styleOf({ access, kind, lane }: Operation): Handler['style'] {
  if (access === 'anyone' || access === 'mesh') return 'callerless';
  if (access === 'node') return 'node';
  return lane ? 'ingest' : kind;
}

function handler(style: Handler['style'], operation: Operation, run: unknown): Handler {
  if (style !== styleOf(operation)) throw new Error(`${operation.name} needs a ${styleOf(operation)} handler.`);
  // The functions below tie `run` to the operation's schemas, and the input is parsed by those before it is called.
  return { style, operation, run } as Handler;
}

/** A handler may return more than the output schema has, such as a whole row: the rest is cut off. */
export function query<I extends z.ZodObject, O extends z.ZodObject>(
  operation: Operation<I, O>,
  run: Run<I, O, Call>,
): Handler {
  return handler('query', operation, run);
}

/** Runs in one transaction with its audit rows and its idempotency entry. It is run again after a deadlock. */
export function mutation<I extends z.ZodObject, O extends z.ZodObject>(
  operation: Operation<I, O>,
  run: Run<I, O, WriteCall>,
  around: Around<z.output<I>, z.output<O>> = {},
): Handler {
  return Object.assign(handler('mutation', operation, run), around);
}

/** A mutation of the sample lane, which publishes and writes no row. */
export function ingest<I extends z.ZodObject, O extends z.ZodObject>(
  operation: Operation<I, O>,
  run: Run<I, O, Call>,
): Handler {
  return handler('ingest', operation, run);
}

/** The same, for an operation that declares a raw body. The bytes are still encoded. */
export function ingestRaw<I extends z.ZodObject, O extends z.ZodObject>(
  operation: Operation<I, O>,
  run: Run<I, O, Call & { body: RawBody }>,
): Handler {
  if (!operation.raw) throw new Error(`${operation.name} declares no raw body.`);
  return handler('ingest', operation, run);
}

/** For internal operations, and those that need no credential. It gets no store. */
export function callerless<I extends z.ZodObject, O extends z.ZodObject>(
  operation: Operation<I, O>,
  run: Run<I, O, Request>,
): Handler {
  return handler('callerless', operation, run);
}

/** For a request from an edge node, which its subject identifies. It is also served when no reply is asked for. */
export function fromNode<I extends z.ZodObject, O extends z.ZodObject>(
  operation: Operation<I, O>,
  run: Run<I, O, NodeCall>,
): Handler {
  return handler('node', operation, run);
}

export function subscription<I extends z.ZodObject, O extends z.ZodObject>(
  operation: Operation<I, O>,
  run: (input: z.output<I>, call: Call, control: FeedControl) => Promise<Feed<z.input<O>>> | Feed<z.input<O>>,
): Handler {
  return handler('subscription', operation, run);
}
