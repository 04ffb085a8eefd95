import { createHash } from 'node:crypto';
import { ApiError, type Operation } from '@fleetglass/contracts';

/** A resource's tag is its version. Any other read gets a weak tag of its content. */
export function etagOf(operation: Operation, output: Record<string, unknown>, body: string): string | undefined {
  if (typeof output.version === 'number') return `"${output.version}"`;
  return operation.kind === 'query' ? `W/"${createHash('sha1').update(body).digest('base64url')}"` : undefined;
}

/** Proxies that compress make a tag weak, and bus clients may leave out the quotes, so both forms count. */
export function checkIfMatch(ifMatch: string, version: number): void {
  const tags = ifMatch.split(',').map((tag) => tag.trim().replace(/^(?:W\/)?"(.*)"$/, '$1'));
  if (ifMatch.trim() === '*' || tags.includes(String(version))) return;
  throw new ApiError(
    'stale_version',
    `It has changed since it was read: its ETag is now "${version}". Read it again, and retry.`,
  );
}

export function nothingToMatch(): ApiError {
  return new ApiError(
    'stale_version',
    'If-Match was sent, but this operation has no existing target that could match it.',
  );
}
