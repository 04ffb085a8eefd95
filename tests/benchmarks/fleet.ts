import { type Api, succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { type System, startSystem } from '../support/system.ts';
import { loadFleet } from './fleet-load.ts';

const [SMALL, LARGE] = [10_000, 100_000];
const MAX_PAGE_MS = 50;
const MAX_RATIO = 2;
const MAX_MOVE_MS = 2000;
const WARM_UPS = 5;
/** Every page is timed in each round, so that a moment of background work cannot decide one page's median. */
const ROUNDS = 5;
const RUNS_PER_ROUND = 9;

/** Those that grow with the fleet. Each must give rows. */
const PAGES = [
  '/components',
  '/locations',
  '/systems',
  '/alarms',
  "/alarms?filter=status == 'open'",
  '/audit',
  '/datapoints/metric?component=device-000001&key=temperature',
  '/views/fleet-health:run',
  '/views/fleet-health:run?kind=component',
  '/views/fleet-health:run?kind=component&health=healthy',
  '/views/fleet-health:run?parent=site-1',
  '/views/why:run?location=site-1',
  '/views/uptime:run?location=site-1',
  '/views/firing-now:run',
  '/views/latest:run',
  '/views/alarm-stats:run',
];
/** Empty here, but they too are cut down to the caller's scope. */
const EMPTY_PAGES = ['/groups', '/nodes', '/actions', '/views/node-status:run', '/views/drift:run'];

async function timesMs(api: Api, path: string): Promise<number[]> {
  const times: number[] = [];
  for (let run = 0; run < WARM_UPS + RUNS_PER_ROUND; run++) {
    const startedMs = performance.now();
    const page = succeeded(await api.get(path));
    times.push(performance.now() - startedMs);
    if ((page.items ?? page.rows).length === 0 && PAGES.includes(path)) throw new Error(`${path} gave no rows.`);
  }
  return times.slice(WARM_UPS);
}

const median = (values: number[]): number =>
  values.toSorted((left, right) => left - right)[values.length >> 1] ?? Number.NaN;

/** Moves a building into the scoped caller's site, until they can read its components and their site counts them. */
async function moveMs(system: System, scoped: Api): Promise<number> {
  const counted = async (api: Api, name: string): Promise<number> => {
    const { rows } = succeeded(await api.get(`/views/fleet-health:run?name=${name}&fields=outage,degraded,healthy`));
    return rows[0].reduce((sum: number, count: number) => sum + count);
  };
  const expected = (await counted(scoped, 'site-1')) + (await counted(system.api, 'building-0'));
  const startedMs = performance.now();
  succeeded(await system.api.patch('/locations/building-0', { parent: 'site-1' }));
  await eventually(async () => {
    succeeded(await scoped.get('/components/device-000000'));
    if ((await counted(scoped, 'site-1')) !== expected) throw new Error('The site does not count the building.');
  });
  return performance.now() - startedMs;
}

async function measure(size: number): Promise<{ pages: Map<string, number>; moveMs: number }> {
  const system = await startSystem();
  try {
    await loadFleet(system, size);
    const { api: half } = await system.principalWith('admin', 'site-1');
    const times = new Map<string, number[]>();
    for (let round = 0; round < ROUNDS; round++) {
      for (const path of [...PAGES, ...EMPTY_PAGES]) {
        for (const [who, api] of Object.entries({ all: system.api, half })) {
          const name = `${who.padEnd(4)} ${path}`;
          times.set(name, [...(times.get(name) ?? []), ...(await timesMs(api, path))]);
        }
      }
    }
    const pages = new Map(Array.from(times, ([name, values]) => [name, median(values)]));
    return { pages, moveMs: await moveMs(system, half) };
  } finally {
    await system.stop();
  }
}

function report(isMet: boolean, line: string): void {
  console.log(`${isMet ? 'ok  ' : 'MISS'} ${line}`);
  if (!isMet) process.exitCode = 1;
}

const [small, large] = [await measure(SMALL), await measure(LARGE)];
console.log(`Median ms for a first page with ${SMALL} and ${LARGE} components, their ratio, and the caller's scope:`);
for (const [name, largeMs] of large.pages) {
  const smallMs = small.pages.get(name) ?? Number.NaN;
  const figures = [smallMs, largeMs, largeMs / smallMs].map((figure) => figure.toFixed(1).padStart(7));
  report(Math.max(smallMs, largeMs) < MAX_PAGE_MS && largeMs <= MAX_RATIO * smallMs, `${figures.join('')}  ${name}`);
}
report(large.moveMs < MAX_MOVE_MS, `Moving ${LARGE / 10} components took ${Math.round(large.moveMs)} ms.`);
