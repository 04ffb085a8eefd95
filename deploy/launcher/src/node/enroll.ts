import { randomUUID } from 'node:crypto';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { Api, findTarget, Refusal, type ServerOptions } from '@fleetglass/cli/server';
import { Enrolment, Name } from '@fleetglass/contracts';
import { z } from 'zod';
import { enrolWithOwnKey } from './own-key.ts';

export interface EnrollOptions extends ServerOptions {
  out: string;
}

const Reply = Enrolment.extend({ jwt: z.string() });

/** Enrolling ends the node's earlier credentials, so the file must be known to be writable first. */
function reservePartFile(out: string): string {
  const part = `${out}.${randomUUID()}.part`;
  if (statSync(out, { throwIfNoEntry: false })?.isFile() === false) throw new Error(`${out} is not a file.`);
  try {
    writeFileSync(part, '', { mode: 0o600, flag: 'wx' });
    return part;
  } catch (error) {
    throw new Error(`Cannot write ${out} (${Object(error).code}).`);
  }
}

export async function enroll(name: string, { out, ...server }: EnrollOptions): Promise<void> {
  const fault = Name.safeParse(name).error?.issues[0]?.message;
  if (fault) throw new Error(`A node's name ${fault}.`);
  const api = new Api(await findTarget(server, process.env));
  const part = reservePartFile(out);
  try {
    const enrolment = await enrolWithOwnKey(async (public_key) => {
      const ask = (): Promise<z.output<typeof Reply>> =>
        api.post(`/nodes/${name}:enroll`, JSON.stringify({ public_key }), Reply);
      return ask().catch(async (error: unknown) => {
        if (!(error instanceof Refusal && error.status === 404)) throw error;
        await api.post('/nodes', JSON.stringify({ name }), z.unknown(), { 'idempotency-key': randomUUID() });
        console.log(`Created the node ${name}.`);
        return ask();
      });
    });
    writeFileSync(part, `${JSON.stringify(enrolment, null, 2)}\n`, { flush: true });
    renameSync(part, out);
  } finally {
    rmSync(part, { force: true });
  }
  console.log(`Wrote ${out}. Keep it secret, and start the agent with: fleetglass node run --creds ${out}`);
}
