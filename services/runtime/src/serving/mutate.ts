import { hash } from 'node:crypto';
import { type Operation, type Place, secretFields } from '@fleetglass/contracts';
import { type HeaderMap, header } from '@fleetglass/contracts/bus';
import type { Coverage } from '../access/coverage.ts';
import type { Outbox } from '../storage/outbox.ts';
import { notFound } from '../storage/store.ts';
import type { Transaction } from '../storage/transaction.ts';
import { type WriteGuard, WriteStore } from '../storage/write-store.ts';
import type { Turns } from '../timing/turns.ts';
import { checkIfMatch, nothingToMatch } from './etag.ts';
import { type Around, type Call, causeOf, type Handler } from './handler.ts';
import { IdempotencyEntry, type Outcome } from './idempotency.ts';

type Fields = Record<string, unknown>;

export interface MutationSetting {
  outbox: Outbox;
  coverage: Coverage;
  fingerprintKey: Uint8Array;
  /** For handlers that use the pool while their idempotency entry holds a connection, and so must never hold them all. */
  poolTurns: Turns;
}

function withoutSecrets(operation: Operation, output: Fields): Fields {
  return { ...output, ...Object.fromEntries(secretFields(operation.output).map((field) => [field, null])) };
}

/** A replay meets the same 404 or 403 that the request would meet if it were new. */
function authorizeReplay({ resource, permission }: Operation, input: Fields, { caller }: Call, places: Place[]): void {
  if (!permission) return;
  for (const place of places.filter((candidate) => !caller.scope(permission).allows(candidate))) {
    const isHidden = typeof input.id === 'string' && !caller.scope(`${resource}:read`).allows(place);
    if (isHidden) throw notFound(resource.replaceAll('_', ' '), String(input.id));
    caller.demand(permission, place);
  }
}

/** Runs a mutation under the conventions that hold for all: one transaction, scope, `If-Match` and idempotency. */
export async function mutate(
  { outbox, coverage, fingerprintKey, poolTurns }: MutationSetting,
  handler: Handler & { style: 'mutation' | 'ingest' | 'query' },
  input: Fields,
  call: Call,
  headers: HeaderMap,
): Promise<{ output: Fields; replayed: boolean }> {
  const { operation } = handler;
  const { caller } = call;
  const key = header(headers, 'idempotencyKey');
  const ifMatch = header(headers, 'ifMatch');
  if (ifMatch !== undefined && !('id' in operation.input.shape)) throw nothingToMatch();
  if (handler.style !== 'mutation' && key === undefined) {
    return { output: operation.output.parse(await handler.run(input, call)), replayed: false };
  }

  const { body } = call;
  const request = [operation.name, input, ...(body ? [body.mediaType, hash('sha256', body.bytes)] : [])];
  const entry = key === undefined ? undefined : new IdempotencyEntry(caller, key, request, fingerprintKey);
  const cause = { ...causeOf(call), actor: caller.principal };
  const work = async (transaction: Transaction): Promise<{ output: Fields; replayed: boolean }> => {
    const first = await entry?.claim(transaction.sql);
    if (first) {
      authorizeReplay(
        operation,
        input,
        call,
        first.places.map((place) => coverage.refresh(place)),
      );
      return { output: first.output, replayed: true };
    }

    const places: Outcome['places'] = [];
    let awaitsMatch = ifMatch !== undefined;
    const guard: WriteGuard = {
      demand(place) {
        if (operation.permission) caller.demand(operation.permission, place);
        places.push(place);
      },
      checkVersion(version) {
        if (awaitsMatch) checkIfMatch(ifMatch ?? '', version);
        awaitsMatch = false;
      },
    };
    const output = operation.output.parse(
      await handler.run(input, { ...call, store: new WriteStore(transaction, caller, guard) }),
    );
    if (awaitsMatch) throw nothingToMatch();
    await entry?.store(transaction.sql, { output: withoutSecrets(operation, output), places });
    return { output, replayed: false };
  };
  const transact = (): ReturnType<typeof work> => outbox.transact(cause, work);
  const { before, after }: Around<Fields, Fields> = handler.style === 'mutation' ? handler : {};
  await before?.();
  const result = await (handler.style === 'mutation' ? transact() : poolTurns(transact));
  // The first request may have committed and not yet published.
  if (result.replayed) await outbox.flushOrRefuse();
  return after ? { ...result, output: operation.output.parse(await after(result.output, input, call)) } : result;
}
