import { createHash, randomBytes } from 'node:crypto';
import { type Endpoint, invalidInput, withoutControls } from '../bindings.ts';
import { openConnection } from '../connection.ts';
import { DeviceError } from '../device-error.ts';
import { Dialogue } from '../dialogue.ts';
import type { Call, Driver } from '../driver.ts';

const PJLINK_PORT = 4352;
const END = '\r';
const MAX_LINE_BYTES = 135;
/** The time within which a projector must answer. */
const INQUIRY_TIMEOUT_MS = 2000;
const MAX_REMEMBERED = 10_000;

const refusals: Record<string, string> = {
  ERR1: 'the projector does not have this command',
  ERR2: 'the projector does not have this setting',
  ERR3: 'the projector cannot do this now',
  ERR4: 'the projector has failed',
};

/** An open connection, and what must come before its first command. */
interface Session {
  dialogue: Dialogue;
  proof: string;
}

function digest(algorithm: string, text: string): string {
  return createHash(algorithm).update(text).digest('hex');
}

/** The scheme of PJLink 2.10. An older projector refuses the inquiry, ignores it or hangs up, and gives undefined. */
async function sha256Proof(dialogue: Dialogue, password: string, call: Call): Promise<string | undefined> {
  const timer = setTimeout(() => dialogue.hangUp(), Math.min(INQUIRY_TIMEOUT_MS, call.timeoutMs / 2));
  const answer = await dialogue
    .send(`PJLINK 2${END}`)
    .then(() => dialogue.readLine(END))
    .catch(() => '');
  clearTimeout(timer);
  const theirs = /^PJLINK 2 ([\da-f]{32})$/i.exec(answer)?.[1];
  if (!theirs) return undefined;
  const ours = randomBytes(16).toString('hex');
  const mixed = (BigInt(`0x${ours}`) ^ BigInt(`0x${theirs}`)).toString(16).padStart(32, '0');
  return ours + digest('sha256', mixed + password);
}

export function driver(): Driver<'pjlink'> {
  /** Those that know only MD5, which are spared the inquiry. */
  const older = new Set<string>();

  async function open(endpoint: Endpoint, address: string, password: string | undefined, call: Call): Promise<Session> {
    const dialogue = new Dialogue(await openConnection(endpoint, call));
    const greeting = await dialogue.readLine(END);
    if (/^PJLINK 0$/i.test(greeting)) return { dialogue, proof: '' };
    const challenge = /^PJLINK 1 (\w{8})$/i.exec(greeting)?.[1];
    if (!challenge) throw new DeviceError('bad_reply', 'The greeting is not PJLink');
    if (password === undefined) throw new DeviceError('unauthorized', 'The projector asks for a password');
    if (older.has(address)) return { dialogue, proof: digest('md5', challenge + password) };
    const proof = await sha256Proof(dialogue, password, call);
    if (proof) return { dialogue, proof };
    dialogue.hangUp();
    call.signal.throwIfAborted();
    if (older.size >= MAX_REMEMBERED) older.clear();
    older.add(address);
    return open(endpoint, address, password, call);
  }

  return {
    async ask(request, call) {
      const { bindings, isCommand } = call;
      const lines = [request.send].flat().flatMap((template) => bindings.text(template, withoutControls) ?? []);
      if (lines.length === 0) throw invalidInput('send', 'has no value');
      if (lines.some((line) => Buffer.byteLength(line) > MAX_LINE_BYTES))
        throw invalidInput('send', `has at most ${MAX_LINE_BYTES} bytes in a line`);
      const endpoint = bindings.endpoint(request, PJLINK_PORT);
      const address = `${endpoint.host} ${endpoint.port}`;
      const { dialogue, proof } = await open(endpoint, address, bindings.text(request.password), call);

      const answers: Record<string, string | null> = {};
      const errors: Record<string, string> = {};
      for (const [index, line] of lines.entries()) {
        await dialogue.send((index === 0 ? proof : '') + line + END);
        const answer = await dialogue.readLine(END);
        if (/^PJLINK ERRA$/i.test(answer)) {
          // Its firmware may have moved on from MD5.
          older.delete(address);
          throw new DeviceError('unauthorized', 'The projector refused the password');
        }
        const name = line.slice(2, 6);
        const [, answered, value = ''] = /^%[12](\w{4})=(.*)$/s.exec(answer) ?? [];
        if (answered?.toUpperCase() !== name) throw new DeviceError('bad_reply', `The answer to ${name} is not PJLink`);
        const isRefusal = /^ERR[1-4]$/.test(value);
        if (isRefusal && isCommand) throw new DeviceError('refused', `${name} gave ${value}: ${refusals[value]}`);
        if (isRefusal) errors[name] = value;
        answers[name] = isRefusal ? null : value;
      }
      return { ...answers, errors };
    },
  };
}
