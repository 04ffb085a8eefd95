/**
 * Each enrolment signs its credential with a key of its own, and then forgets the private half. A credential works
 * while its key is listed in the node's account, so ending one depends on no clock, as a JWT revocation would.
 */
export interface Signer {
  key: string;
  /** Epoch milliseconds. Null for the newest. */
  until: number | null;
}

const MAX_SIGNERS = 8;

export function inForce(signers: readonly Signer[], nowMs: number): Signer[] {
  return signers.filter(({ until }) => until === null || until > nowMs);
}

/** A later grace never lengthens an earlier one. */
export function rotate(signers: readonly Signer[], key: string, graceMs: number, nowMs: number): Signer[] {
  const earlier = signers.map((signer) => ({ ...signer, until: Math.min(signer.until ?? Infinity, nowMs + graceMs) }));
  return [...inForce(earlier, nowMs), { key, until: null }].slice(-MAX_SIGNERS);
}
