import type { Enrolment } from '@fleetglass/contracts';
import { fmtCreds } from '@nats-io/jwt';
import { createUser } from '@nats-io/nkeys';

/** Enrols with a key made here, so that only its public half travels. Gives what `node run --creds` reads. */
export async function enrolWithOwnKey(
  enrol: (publicKey: string) => Promise<Enrolment & { jwt?: string | null | undefined }>,
): Promise<Enrolment & { creds: string }> {
  const key = createUser();
  const { jwt, ...enrolment } = await enrol(key.getPublicKey());
  if (!jwt) throw new Error('The server gave no JWT for the key.');
  return { ...enrolment, creds: new TextDecoder().decode(fmtCreds(jwt, key)) };
}
