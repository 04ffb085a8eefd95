import { createHash, randomBytes } from 'node:crypto';
import { createServer } from 'node:net';
import { type Listener, listen, onLines, remember } from './listener.ts';

interface Options {
  port?: number;
  password?: string;
  /** With `sha256` it takes nothing else. The others know only MD5, and differ in how they take the inquiry. */
  security?: 'sha256' | 'md5' | 'md5-silent';
  challenge?: string;
  /** Called once a command has changed `state`. */
  onSet?(name: string, setting: string): void;
}

export interface Projector extends Listener {
  state: Record<string, string>;
  received: string[];
}

const INPUTS = ['11', '31', '32'];

const hash = (algorithm: string, text: string): string => createHash(algorithm).update(text).digest('hex');

/** A PJLink class 1 projector with two lamps. `state` holds what each query answers, and can be changed. */
export async function startProjector({
  port,
  password,
  security = 'md5',
  challenge,
  onSet,
}: Options = {}): Promise<Projector> {
  const state: Record<string, string> = { POWR: '0', INPT: '31', AVMT: '30', LAMP: '1200 0 35 0', ERST: '000010' };
  const received: string[] = [];

  function mute(setting: string): string {
    const isSet = (own: string): boolean =>
      `${own}3`.includes(setting.charAt(0)) ? setting[1] === '1' : [`${own}1`, '31'].includes(state.AVMT ?? '');
    return ['30', '11', '21', '31'][Number(isSet('1')) + 2 * Number(isSet('2'))] ?? '30';
  }

  function carryOut(name: string, setting: string): string {
    if (!(name in state)) return 'ERR1';
    if ((name === 'INPT' || name === 'AVMT') && state.POWR !== '1') return 'ERR3';
    if (setting === '?') return state[name] ?? '';
    const allowed = { POWR: ['0', '1'], INPT: INPUTS, AVMT: ['10', '11', '20', '21', '30', '31'] }[name];
    if (!allowed?.includes(setting)) return 'ERR2';
    state[name] = name === 'AVMT' ? mute(setting) : setting;
    onSet?.(name, setting);
    return 'OK';
  }

  const server = createServer((socket) => {
    const [random4, random16] = [challenge ?? randomBytes(4).toString('hex'), randomBytes(16)];
    let isTrusted = password === undefined;
    const expectedProof = (proof: string): string => {
      if (security !== 'sha256') return hash('md5', random4 + password);
      const mixed = Buffer.from(proof.slice(0, 32), 'hex');
      for (const [index, byte] of mixed.entries()) mixed[index] = byte ^ (random16[index] ?? 0);
      return proof.slice(0, 32) + hash('sha256', mixed.toString('hex') + password);
    };
    socket.write(isTrusted ? 'PJLINK 0\r' : `PJLINK 1 ${random4}\r`);
    onLines(socket, '\r', (line) => {
      remember(received, line);
      if (line === 'PJLINK 2' && security === 'md5-silent') return;
      if (line === 'PJLINK 2' && security === 'sha256')
        return void socket.write(`PJLINK 2 ${random16.toString('hex')}\r`);
      const [, proof = '', name = '', setting = ''] = /^([^%]*)%1(\w{4}) (.*)$/.exec(line) ?? [];
      isTrusted ||= proof === expectedProof(proof);
      if (isTrusted) socket.write(`%1${name}=${carryOut(name, setting)}\r`);
      else socket.end('PJLINK ERRA\r');
    });
  });
  return { ...(await listen(server, port)), state, received };
}
