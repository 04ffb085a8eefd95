import { Watch } from './watch.ts';

const target = (desired, sinceMs = 100, tolerance = undefined) => ({ desired, tolerance, sinceMs });
const at = (tsMs, value) => ({ tsMs, value });

test('only a change gives a sample, at the time of its cause', () => {
  const watch = new Watch(target('on'));
  expect(watch.settle()).toBeUndefined();
  const samples = [at(200, 'off'), at(300, 'warming'), at(250, 'on'), at(300, 'on'), at(400, 'on')];
  expect(samples.flatMap((sample) => watch.report(sample) ?? [])).toEqual([at(200, true), at(400, false)]);
  watch.retarget(target('off', 500));
  expect([watch.settle(), watch.settle()]).toEqual([at(500, true), undefined]);
  watch.retarget(target(undefined, 600));
  expect([watch.settle(), watch.report(at(700, 'on'))]).toEqual([at(600, false), undefined]);
});

test('a backlog from before the desired value does not flap', () => {
  const watch = new Watch(target('on'));
  expect([at(10, 'off'), at(20, 'on'), at(30, 'off')].flatMap((sample) => watch.report(sample) ?? [])).toEqual([]);
  expect(watch.settle()).toEqual(at(100, true));
});

test('a change is newer than the last one, even when the clock of the device runs ahead', () => {
  const watch = new Watch(target('on'));
  watch.report(at(9000, 'off'));
  watch.retarget(target('off', 200));
  expect(watch.settle()).toEqual(at(9001, false));
});

test('a sample that was published before a crash, and is wrong by now, is put right', () => {
  const watch = new Watch(target(undefined, 300), at(50, 'off'));
  expect(watch.settle()).toBeUndefined();
  watch.hear(at(100, true));
  expect(watch.settle()).toEqual(at(300, false));
});

test.each([
  [20.1, false],
  [19.9, false],
  [20.11, true],
  ['20', true],
])('%p against 20 with a tolerance of 0.1 drifts: %p', (value, drifts) => {
  expect(new Watch(target(20, 0, 0.1)).report(at(1, value))).toEqual(at(1, drifts));
});
