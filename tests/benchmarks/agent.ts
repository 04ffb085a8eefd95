// One agent polls 1,000 HTTP devices every 10 s, a tenth of which never answer: `npm run bench:agent -- [seconds]`.
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { runFleetglass } from '../support/executable.ts';
import { type System, startSystem } from '../support/system.ts';
import type { SimulatedDevice } from './simulated-fleet.ts';

const DEVICES = 1000;
const HANG_EVERY = 10;
const EVERY_MS = 10_000;
const MAX_RSS_MIB = 200;
const MAX_P99_LATE_MS = 100;
const MAX_LATE_MS = 1000;
/** Within this time of the agent's start, every device has had its first poll and moved to its slot. */
const WARM_UP_MS = 10_000;

const seconds = Number(process.argv[2] ?? 120);
if (!(seconds >= 30)) throw new Error('Give the seconds to measure for: at least 30.');

const type = {
  name: 'simulated',
  inputs: { port: { type: 'integer' } },
  datapoints: { temperature: { kind: 'metric' }, power: { kind: 'state' }, polls: { kind: 'metric' } },
  tasks: [
    {
      name: 'status',
      every: `${EVERY_MS}ms`,
      request: { protocol: 'http', url: 'http://127.0.0.1:{{ inputs.port }}/status' },
      values: { temperature: 'reply.json.temperature', power: 'reply.json.power', polls: 'reply.json.polls' },
    },
  ],
};

/** Linux keeps the true peak. Elsewhere the caller's sampling has to find it. */
function peakRssMib(pid: number): number {
  const status = `/proc/${pid}/status`;
  const kib = existsSync(status)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1]
    : execFileSync('ps', ['-o', 'rss=', '-p', String(pid)]);
  return Number(String(kib)) / 1024;
}

/** How far each poll is behind the device's own 10 s grid, laid through its most punctual poll. A missed poll shows as 10 s. */
function latenessMs(askedAtMs: number[]): number[] {
  const offsets = askedAtMs.map((atMs, index) => atMs - index * EVERY_MS);
  return offsets.map((offset) => offset - Math.min(...offsets));
}

async function place(system: System, devices: SimulatedDevice[], creds: string): Promise<void> {
  const { code, stderr } = await system.cli(['node', 'enroll', 'bench', '--out', creds]);
  if (code !== 0) throw new Error(stderr);
  succeeded(await system.api.post('/types/component', type));
  for (const { port } of devices) {
    const component = { name: `device-${port}`, node: 'bench', type: type.name, inputs: { port } };
    succeeded(await system.api.post('/components', component));
  }
}

/** How many of the answering devices have, on the server, the reading from their last poll. */
async function upToDate(system: System, devices: SimulatedDevice[]): Promise<number> {
  const { columns } = succeeded(await system.api.get('/views/latest:run?page_size=1'));
  const [name = 0, key = 0, value = 0] = ['component', 'key', 'value'].map((wanted) =>
    columns.findIndex((column: { name: string }) => column.name === wanted),
  );
  const rows = (await system.api.all('/views/latest:run')).filter((row) => row[key] === 'polls');
  const polls = new Map(rows.map((row) => [row[name], row[value]]));
  return devices.filter(({ port, askedAtMs }) => polls.get(`device-${port}`) >= askedAtMs.length).length;
}

const cleanup = new AsyncDisposableStack();
try {
  const fleet = fork(new URL('simulated-fleet.ts', import.meta.url), [String(DEVICES), String(HANG_EVERY)]);
  cleanup.defer(() => void fleet.kill());
  const report = async (): Promise<SimulatedDevice[]> => (await once(fleet, 'message'))[0];
  const devices = await report();
  const system = cleanup.adopt(await startSystem(), (started) => started.stop());
  const creds = join(system.dataDir, 'bench.json');
  await place(system, devices, creds);

  const agent = cleanup.adopt(runFleetglass(['node', 'run', '--creds', creds]), async (run) => void (await run.stop()));
  await eventually(() => {
    if (!agent.output().includes('the worklist has changed')) throw new Error(agent.output());
  });
  const startedAtMs = Date.now();
  // A device's first slot can be an interval and a half after its first poll.
  const fromMs = startedAtMs + WARM_UP_MS + EVERY_MS;
  let rssMib = 0;
  while (Date.now() < fromMs + seconds * 1000) {
    rssMib = Math.max(rssMib, peakRssMib(Number(agent.child.pid)));
    await sleep(500);
  }
  fleet.send('report');
  const polled = await report();
  const answering = polled.filter(({ hangs }) => !hangs);
  const measured = answering.map(({ askedAtMs }) => askedAtMs.filter((atMs) => atMs >= fromMs));
  const late = measured.flatMap(latenessMs).sort((a, b) => a - b);
  const [p50 = 0, p99 = 0, max = 0] = [0.5, 0.99, 1].map((share) => late[Math.ceil(share * late.length) - 1]);
  const short = measured.filter(({ length }) => length < Math.floor((seconds * 1000) / EVERY_MS)).length;
  const firstMs = Math.max(...polled.map(({ askedAtMs: [atMs = Infinity] }) => atMs - startedAtMs));
  const hung = polled.flatMap(({ hangs, askedAtMs }) => (hangs ? askedAtMs : [])).length;
  await sleep(2000);
  const stored = await upToDate(system, answering);

  const lines: [string, boolean][] = [
    [`peak RSS of the agent: ${rssMib.toFixed(1)} MiB (limit ${MAX_RSS_MIB})`, rssMib < MAX_RSS_MIB],
    [
      `lateness of ${late.length} polls: p50 ${p50} ms, p99 ${p99} ms (limit ${MAX_P99_LATE_MS}), max ${max} ms (limit ${MAX_LATE_MS})`,
      p99 <= MAX_P99_LATE_MS && max <= MAX_LATE_MS,
    ],
    [`devices that missed a poll: ${short}`, short === 0],
    [`every device first polled within ${firstMs} ms (limit ${WARM_UP_MS})`, firstMs <= WARM_UP_MS],
    [`devices whose last reading is on the server: ${stored} of ${answering.length}`, stored === answering.length],
  ];
  console.log(`${DEVICES} devices every ${EVERY_MS / 1000} s for ${seconds} s, with ${hung} polls left hanging`);
  for (const [line, isMet] of lines) console.log(`${isMet ? 'ok    ' : 'FAILED'} ${line}`);
  if (lines.some(([, isMet]) => !isMet)) process.exitCode = 1;
} finally {
  await cleanup.disposeAsync();
}
