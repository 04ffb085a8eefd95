import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { Scheduler } from './scheduler.ts';

let polls: { id: string; task: string; datapoints: object; atMs: number }[];
let samples;
let behave: (id: string, task: string) => { takesMs?: number; reachable?: boolean };
let scheduler: Scheduler;

beforeEach(() => {
  jest.useFakeTimers({ now: 0 });
  [polls, samples, behave] = [[], [], () => ({})];
  const poll = async ({ name }, { id }, signal, datapoints) => {
    polls.push({ id, task: name, datapoints, atMs: Date.now() });
    const { takesMs, reachable = true } = behave(id, name);
    if (takesMs) {
      await new Promise((resolve) => {
        setTimeout(resolve, takesMs);
        signal.addEventListener('abort', resolve);
      });
    }
    return [{ key: 'reachable', value: reachable && !signal.aborted }];
  };
  scheduler = new Scheduler({ poll }, (recorded) => samples.push(...recorded));
});
afterEach(async () => {
  await scheduler.stop();
  jest.useRealTimers();
});

const work = (ids: string[], every: Record<string, string>, inputs = {}) => ({
  types: { t: { tasks: Object.entries(every).map(([name, every]) => ({ name, every })) } },
  components: ids.map((id) => ({ id, type: 't', inputs: inputs[id] ?? {}, secrets: {} })),
});
const timesOf = (id: string) => polls.filter((poll) => poll.id === id).map(({ atMs }) => atMs);
const gapsOf = (times: number[]) => times.slice(1).map((time, index) => time - times[index]);
const pass = (ms: number) => jest.advanceTimersByTimeAsync(ms);

test('tasks start soon, spread over the interval, and keep their cadence while others hang', async () => {
  const ids = Array.from({ length: 100 }, (_, index) => `d${index}`);
  behave = (id) => ({ takesMs: id.endsWith('0') ? 70_000 : 0 });
  scheduler.apply(work(ids, { a: '1m' }));
  await pass(1600);
  expect(new Set(polls.map(({ id }) => id)).size).toBe(100);
  await pass(300_000);
  for (const id of ids)
    expect(new Set(gapsOf(timesOf(id).slice(1)))).toEqual(new Set([id.endsWith('0') ? 120_000 : 60_000]));
  const bySixth = Object.values(Object.groupBy(ids, (id) => Math.floor((timesOf(id)[1] % 60_000) / 10_000)));
  expect(bySixth.filter(({ length }) => length >= 8)).toHaveLength(6);
});

test('a change restarts only what it touches, and a poll that it cuts short gives no sample', async () => {
  behave = (id) => ({ takesMs: id === 'same' ? 0 : 3_600_000 });
  scheduler.apply(work(['same', 'moved', 'gone'], { a: '400d' }));
  await pass(5000);
  scheduler.apply(work(['same', 'moved', 'new'], { a: '400d' }, { moved: { host: 'other' } }));
  await pass(5000);
  expect(polls.map(({ id }) => id).sort()).toEqual(['gone', 'moved', 'moved', 'new', 'same']);
  expect(samples).toMatchObject([{ component: 'same', value: true }]);
});

test('commands bring one extra poll, which leaves the cadence alone', async () => {
  scheduler.apply(work(['d'], { a: '1m' }));
  await pass(100_000);
  const slotMs = timesOf('d')[1];
  await pass(slotMs + 61_000 - Date.now());
  for (let count = 0; count < 5; count++) scheduler.pollSoon('d');
  await pass(60_000);
  expect(timesOf('d').slice(1)).toEqual([0, 60_000, 61_250, 120_000].map((ms) => slotMs + ms));
});

test('a task that always fails does not flap `reachable`, and a rare one does not hold it up', async () => {
  let isUp = true;
  behave = (_, task) => ({ reachable: isUp && task !== 'broken' });
  scheduler.apply(work(['d'], { broken: '1s', often: '2s', also: '2s', rare: '1d' }));
  await pass(20_000);
  expect(new Set(samples.map(({ value }) => value))).toEqual(new Set([true]));
  scheduler.pollSoon('d');
  await pass(1000);
  isUp = false;
  await pass(2100);
  expect(samples.at(-1).value).toBe(false);
  isUp = true;
  await pass(10_000);
  expect(samples.map(({ value }) => Number(value)).join('')).toMatch(/^1+0+1+$/);
  expect(Math.min(...gapsOf(samples.map(({ ts }) => ts)))).toBe(1);
});

test("a poll gets the type's newest datapoints", async () => {
  const changed = work(['d'], { a: '1s' });
  scheduler.apply(changed);
  const datapoints = { level: { kind: 'metric' } };
  scheduler.apply({ ...changed, types: { t: { ...changed.types.t, datapoints } } });
  await pass(1000);
  expect(polls).toMatchObject([{ datapoints }]);
});
