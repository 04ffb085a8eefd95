import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const EXECUTABLE = fileURLToPath(new URL('../../deploy/launcher/bin/fleetglass.js', import.meta.url));
const TETHER = new URL('../../deploy/launcher/bootstrap/tether.js', import.meta.url).href;

export type Env = Record<string, string | undefined>;

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface Run {
  child: ChildProcess;
  /** Both streams so far, as they arrived. */
  output(): string;
  ended: Promise<Outcome>;
  /** Rejects if the process ends without printing it on standard output. */
  printed(text: string): Promise<void>;
  stop(signal?: NodeJS.Signals): Promise<Outcome>;
}

/** Runs the real executable, with none of the developer's own settings. It ends when the test process does. */
export function runFleetglass(args: readonly string[], env: Env = {}, input = ''): Run {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('FLEETGLASS_'));
  const child = spawn(process.execPath, ['--import', TETHER, EXECUTABLE, ...args], {
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['pipe', 'pipe', 'pipe', 'ipc'],
  });
  child.stdin?.on('error', () => {}).end(input);
  const text = { stdout: '', stderr: '', both: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream]?.setEncoding('utf8').on('data', (chunk) => {
      text[stream] += chunk;
      text.both += chunk;
    });
  }
  const ended = once(child, 'close').then(([code]) => ({ code, stdout: text.stdout, stderr: text.stderr }));
  return {
    child,
    ended,
    output: () => text.both,
    printed: (wanted) =>
      new Promise((resolve, reject) => {
        const look = (): unknown => text.stdout.includes(wanted) && resolve();
        child.stdout?.on('data', look);
        look();
        void ended.then(({ code }) => reject(new Error(`fleetglass ${args[0]} ended with ${code}:\n${text.both}`)));
      }),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      child.kill('SIGCONT');
      return ended;
    },
  };
}
