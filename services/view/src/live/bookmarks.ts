import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { ApiError, componentReplica, locationReplica, nodeReplica, systemReplica } from '@fleetglass/contracts';
import type { Model, PageTokens, ServiceContext } from '@fleetglass/runtime';
import { KEEP_GONE_MS } from '../mirror/mirror.ts';
import type { Selection } from '../views/selection.ts';
import type { Sight } from '../views/sight.ts';

/** Well within the time for which gone rows are kept. */
const MAX_AGE_MS = KEEP_GONE_MS / 4;
const MAX_CACHED_DIGESTS = 10_000;

/** The id of an event after which the subscriber holds no state that can be resumed from. */
export const NO_BOOKMARK = '-';

type Bookmark = [atMs: number, setting: string, revisions: number[]];

/**
 * Event ids. One says "the subscriber holds the view as of these stored revisions, in this setting", which any copy can
 * check and carry on from.
 */
export class Bookmarks {
  /** Rises when something moves, which can change what a scope covers without any row changing. */
  moves = 0;
  readonly #model: Model;
  readonly #databaseId: string;
  readonly #digests = new Map<string, number>();

  constructor({ model, fleet }: ServiceContext, databaseId: string, signal: AbortSignal) {
    this.#model = model;
    this.#databaseId = databaseId;
    const filtered = fleet.groups.index(({ filter }) => [filter === null ? null : 'filtered']);
    const listeners = [
      model.of(componentReplica).onChange((before, after) => {
        this.#note(before !== undefined && (!after || before.location_id !== after.location_id));
      }),
      model.of(nodeReplica).onChange((before, after) => {
        if (before?.location_id !== after?.location_id) this.#note(before !== undefined);
      }),
      model.of(locationReplica).onChange((before, after) => {
        this.#note(before !== undefined && before.parent_id !== after?.parent_id);
      }),
      fleet.systems.onChange(() => this.#note(true)),
      fleet.groups.onChange(() => this.#note(true)),
      // Any change can put a component into a group that has a filter, or take it out.
      fleet.onChange(() => this.#note(filtered('filtered').size > 0)),
    ];
    for (const stop of listeners) signal.addEventListener('abort', stop);
  }

  /** All that decides the subscriber's rows, apart from the query and the stored data. */
  settingOf({ columns }: Selection, sight: Sight): string {
    const parts = [this.#databaseId, columns, sight.basis, this.#digest(sight)];
    return createHash('sha256').update(JSON.stringify(parts)).digest('base64url').slice(0, 16);
  }

  write(tokens: PageTokens, setting: string, revisions: number[]): string {
    return tokens.write([Date.now(), setting, revisions] satisfies Bookmark);
  }

  /** Undefined for an id that is unknown, too old, or from another query or setting. */
  read(tokens: PageTokens, id: string | undefined, setting: string): number[] | undefined {
    try {
      const [atMs = 0, written, revisions] = tokens.read<Bookmark>(id) ?? [];
      return written === setting && Date.now() - atMs < MAX_AGE_MS ? revisions : undefined;
    } catch (error) {
      if (error instanceof ApiError) return undefined;
      throw error;
    }
  }

  #note(isMove: boolean): void {
    if (isMove) this.moves++;
    this.#digests.clear();
  }

  /** Stands for the components and systems in sight and their names, and for the nodes in sight. */
  #digest({ basis, tenantId, ownerIds }: Sight): number {
    let digest = this.#digests.get(basis);
    if (digest !== undefined) return digest;
    const components = this.#model.of(componentReplica);
    digest = 0;
    const systems = this.#model.of(systemReplica);
    const inSight = ownerIds?.map((id) => components.get(id) ?? systems.get(id));
    for (const component of inSight ?? [...components.values(), ...systems.values()]) {
      if (component?.tenant_id === tenantId) digest += crc32(component.id + component.name);
    }
    for (const id of ownerIds ?? []) if (this.#model.of(nodeReplica).get(id)) digest += crc32(id);
    if (this.#digests.size >= MAX_CACHED_DIGESTS) this.#digests.clear();
    this.#digests.set(basis, digest);
    return digest;
  }
}
