import library, { type Macaroon } from 'macaroon';
import { TimeInput } from '../fields.ts';
import { CAPABILITY_PREFIX } from '../resources/credential.ts';

/**
 * A capability is `cap_` and the base64url of a version 2 macaroon in JSON. Its first-party caveats are
 * `permissions = alarm:read,alarm:ack`, `location = floor-3` and `expires = 2026-01-05T18:00:00Z`. All must hold.
 */
export type Caveat = { permissions: string[] } | { location: string } | { expires: string };

function caveatText(caveat: Caveat): string {
  if ('permissions' in caveat) return `permissions = ${caveat.permissions.join(',')}`;
  return 'location' in caveat ? `location = ${caveat.location}` : `expires = ${caveat.expires}`;
}

function parseCaveat(text: string): Caveat | undefined {
  const [, name, value = ''] = /^(\w+) = (.+)$/.exec(text) ?? [];
  if (name === 'permissions') return { permissions: value.split(',').map((permission) => permission.trim()) };
  if (name === 'location') return { location: value };
  return name === 'expires' && TimeInput.safeParse(value).success ? { expires: value } : undefined;
}

function encode(macaroon: Macaroon, caveats: readonly Caveat[]): string {
  for (const caveat of caveats) macaroon.addFirstPartyCaveat(caveatText(caveat));
  return CAPABILITY_PREFIX + Buffer.from(JSON.stringify(macaroon.exportJSON())).toString('base64url');
}

function decode(token: string): Macaroon {
  try {
    if (!token.startsWith(CAPABILITY_PREFIX)) throw new Error('Wrong prefix');
    return library.importMacaroon(
      JSON.parse(Buffer.from(token.slice(CAPABILITY_PREFIX.length), 'base64url').toString()),
    );
  } catch {
    throw new Error(`This is not a capability: one starts with ${CAPABILITY_PREFIX} and must be copied whole.`);
  }
}

export function mintCapability(id: string, rootKey: Uint8Array, caveats: readonly Caveat[]): string {
  return encode(library.newMacaroon({ identifier: id, rootKey, version: 2 }), caveats);
}

/** Needs no key and no server. Nobody can take the caveats off again. */
export function narrowCapability(token: string, caveats: readonly Caveat[]): string {
  return encode(decode(token), caveats);
}

/** Throws unless the signature is good and every caveat is understood. The caller enforces the caveats. */
export function openCapability(
  token: string,
  rootKeyOf: (id: string) => Uint8Array,
): { id: string; caveats: Caveat[] } {
  const macaroon = decode(token);
  const id = Buffer.from(macaroon.identifier).toString();
  const caveats: Caveat[] = [];
  macaroon.verify(rootKeyOf(id), (text) => {
    const caveat = parseCaveat(text);
    if (caveat) caveats.push(caveat);
    return caveat ? null : 'unknown caveat';
  });
  return { id, caveats };
}
