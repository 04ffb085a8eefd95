import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { startSystem } from '../support/system.ts';

const WAIT_MS = 40_000;

const page = new Map([
  ['fan', 'fan_rpm{fan="left, top"} 1200'],
  ['lamp', 'lamp_hours 310'],
  ['idle', '# TYPE wait summary\nwait{quantile="0.5"} NaN\nwait_sum 0\nwait_count 0'],
]);
let system, target, prometheus, folder;
let log = '';

const history = (key, labels = '') => {
  const instance = `${labels}instance=:${target.address().port},job=av`;
  return system.api.all(`/datapoints/metric?${new URLSearchParams({ component: '127.0.0.1', key, instance })}`);
};

/** One of Prometheus's own counters of remote write. */
async function counter(name) {
  const [, address] = /msg="Listening on" address=(\S+)/.exec(log);
  const text = await (await fetch(`http://${address}/metrics`)).text();
  return Number(new RegExp(`^prometheus_remote_storage_${name}_total\\{.*\\} (\\S+)$`, 'm').exec(text)[1]);
}

beforeAll(async () => {
  // Throws when the program is not installed.
  execFileSync('prometheus', ['--version'], { stdio: 'ignore' });
  system = await startSystem();
  succeeded(await system.api.post('/components', { name: '127.0.0.1' }));
  const { token } = await system.principalWith('operator');
  target = createServer((_, response) =>
    response.setHeader('Content-Type', 'text/plain; version=0.0.4').end(`${[...page.values()].join('\n')}\n`),
  );
  await once(target.listen(0, '127.0.0.1'), 'listening');

  folder = mkdtempSync(join(tmpdir(), 'fleetglass-prometheus-'));
  const config = {
    global: { scrape_interval: '250ms' },
    scrape_configs: [{ job_name: 'av', static_configs: [{ targets: [`127.0.0.1:${target.address().port}`] }] }],
    remote_write: [
      {
        url: `${system.url}/api/v1/write`,
        authorization: { credentials: token },
        queue_config: { batch_send_deadline: '200ms' },
        metadata_config: { send_interval: '1s' },
      },
    ],
  };
  writeFileSync(join(folder, 'prometheus.yml'), JSON.stringify(config));
  const flags = ['--config.file=prometheus.yml', '--storage.tsdb.path=data', '--web.listen-address=127.0.0.1:0'];
  prometheus = spawn('prometheus', flags, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] });
  prometheus.stderr.on('data', (chunk) => {
    log += chunk;
  });
});

afterAll(async () => {
  if (prometheus?.kill('SIGKILL')) await once(prometheus, 'exit');
  target?.close().closeAllConnections();
  if (folder) rmSync(folder, { recursive: true, force: true });
  await system?.stop();
});

test('what Prometheus scrapes arrives, and its NaNs and metadata are no failures', async () => {
  await eventually(async () => {
    expect((await history('fan_rpm', 'fan=left\\, top,'))[0]).toMatchObject({ value: 1200 });
    expect((await history('wait_count'))[0]).toMatchObject({ value: 0 });
    expect(await counter('metadata')).toBeGreaterThan(0);
  }, WAIT_MS);
  expect([await counter('samples_failed'), await counter('metadata_failed')]).toEqual([0, 0]);
});

test('a series that goes stale ends, without a failure or a false value', async () => {
  await eventually(async () => expect(await history('lamp_hours')).not.toEqual([]), WAIT_MS);
  page.delete('lamp');
  page.set('after', 'after 1');
  // The scrape that first has `after` also makes the marker, and the queue is in order.
  await eventually(async () => expect((await history('after')).length).toBeGreaterThan(2), WAIT_MS);
  const [lamp, [{ ts: staleAt }]] = [await history('lamp_hours'), await history('after')];
  expect(lamp.filter(({ ts, value }) => value !== 310 || ts >= staleAt)).toEqual([]);
  expect(await counter('samples_failed')).toBe(0);
});

test('Prometheus logs why a sample was refused, and goes on', async () => {
  page.set('ghost', 'volume{component="ghost"} 1');
  await eventually(async () => expect(log).toMatch(/400 Bad Request.*There is no component \\"ghost/), WAIT_MS);
  const { length } = await history('up');
  await eventually(async () => expect((await history('up')).length).toBeGreaterThan(length), WAIT_MS);
  expect(await counter('samples_retried')).toBe(0);
});
