import { Duration, durationMs, Name, TimeInput } from '@fleetglass/contracts';
import { type Caveat, narrowCapability } from '@fleetglass/contracts/capabilities';
import { Failure, quote } from '../failure.ts';

export interface NarrowOptions {
  permissions?: string;
  location?: string;
  expires?: string;
}

export function caveatsOf({ permissions, location, expires }: NarrowOptions, nowMs: number): Caveat[] {
  const caveats: Caveat[] = [];
  if (permissions !== undefined) caveats.push({ permissions: permissions.split(',').map(permissionOf) });
  if (location !== undefined) {
    if (!Name.safeParse(location).success) throw new Failure(`--location: ${quote(location)} is not a name or an id.`);
    caveats.push({ location });
  }
  if (expires !== undefined) caveats.push({ expires: expiryOf(expires, nowMs) });
  if (caveats.length === 0) throw new Failure('Give at least one of --permissions, --location and --expires.');
  return caveats;
}

export function narrow(token: string, caveats: readonly Caveat[]): string {
  try {
    return narrowCapability(token.trim(), caveats);
  } catch (error) {
    throw error instanceof Error ? new Failure(error.message) : error;
  }
}

function permissionOf(text: string): string {
  if (/^\s*(\*|[a-z_*]+:[a-z_*]+)\s*$/.test(text)) return text.trim();
  throw new Failure(`--permissions: ${quote(text)} is not a permission such as alarm:read.`);
}

function expiryOf(text: string, nowMs: number): string {
  const isDuration = Duration.safeParse(text).success;
  if (!isDuration && !TimeInput.safeParse(text).success) {
    throw new Failure(`--expires: ${quote(text)} is not a duration such as 2h or a time such as 2026-01-05T18:00:00Z.`);
  }
  const expiryMs = isDuration ? nowMs + durationMs(text) : Date.parse(text);
  if (expiryMs <= nowMs) throw new Failure(`--expires: ${quote(text)} is not in the future.`);
  return new Date(expiryMs).toISOString();
}
