import {
  type EntryOf,
  MAX_CANDIDATE_KEYS,
  MAX_CANDIDATES_PER_NODE,
  type nodeReplica,
  type Rejection,
} from '@fleetglass/contracts';
import type { CheckedSample } from '../admission/sample-check.ts';

export type Node = EntryOf<typeof nodeReplica>;

export interface Count {
  count: number;
  firstMs: number;
  lastMs: number;
}

function add(counted: Count, count: number, atMs: number): void {
  counted.count += count;
  counted.lastMs = atMs;
}

/** What was refused of one node since the last commit. Its size is bounded, whatever the node sends. */
export class Tally {
  readonly node: Node;
  readonly reasons = new Map<string, Count & { detail: string }>();
  /** By name in lower case. */
  readonly candidates = new Map<string, Count & { name: string; keys: Set<string> }>();

  constructor(node: Node) {
    this.node = node;
  }

  refuse(reason: string, detail: string, count: number, atMs: number): void {
    const counted = this.reasons.get(reason) ?? { count: 0, firstMs: atMs, lastMs: atMs, detail };
    counted.detail = detail;
    add(counted, count, atMs);
    this.reasons.set(reason, counted);
  }

  reject(rejected: readonly Rejection[], samples: readonly unknown[], atMs: number): void {
    for (const { index, code, detail } of rejected) {
      if (code !== 'unknown_component') this.refuse(code, detail, 1, atMs);
      else {
        // Admission looks for the component only once the sample has passed its checks.
        const { component, key } = samples[index] as CheckedSample;
        this.refuse(code, `The node has no component "${component}".`, 1, atMs);
        this.#propose(component, key, atMs);
      }
    }
  }

  #propose(name: string, key: string, atMs: number): void {
    const reference = name.toLowerCase();
    const known = this.candidates.get(reference);
    if (!known && this.candidates.size === MAX_CANDIDATES_PER_NODE) return;
    const candidate = known ?? { count: 0, firstMs: atMs, lastMs: atMs, name, keys: new Set() };
    add(candidate, 1, atMs);
    if (candidate.keys.size < MAX_CANDIDATE_KEYS) candidate.keys.add(key);
    this.candidates.set(reference, candidate);
  }
}
