import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { apiKeyReplica, type EntryOf } from '@fleetglass/contracts';
import ipaddr from 'ipaddr.js';
import type { Model } from '../replicas/model.ts';

const LOOKUP_DIGITS = 12;

export function randomToken(prefix: string): string {
  return prefix + randomBytes(32).toString('hex');
}

/** Keys and tokens are long and random, so a fast hash is enough to make the stored form useless. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** Finds a key by the start of its hash, and then compares the whole hash in constant time. */
export function apiKeyFinder(model: Model): (token: string) => EntryOf<typeof apiKeyReplica> | undefined {
  const candidates = model.of(apiKeyReplica).index((key) => [key.hash.slice(0, LOOKUP_DIGITS)]);
  return (token) => {
    const hash = hashToken(token);
    for (const key of candidates(hash.slice(0, LOOKUP_DIGITS))) {
      if (timingSafeEqual(Buffer.from(key.hash), Buffer.from(hash))) return key;
    }
    return undefined;
  };
}

/** An IPv4 address counts as itself also when a dual-stack socket reports it as IPv6. */
export function isAllowedAddress(address: string | undefined, allowed: readonly string[]): boolean {
  if (!address || !ipaddr.isValid(address)) return false;
  const client = ipaddr.process(address);
  return allowed.some((entry) => {
    const [network, bits] = entry.includes('/') ? ipaddr.parseCIDR(entry) : [ipaddr.process(entry), undefined];
    return network.kind() === client.kind() && client.match(network, bits ?? (client.kind() === 'ipv4' ? 32 : 128));
  });
}
