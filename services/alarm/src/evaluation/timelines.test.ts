import { jest } from '@jest/globals';
import { SimulatedLane } from './simulated-lane.ts';

const HOUR = 3_600_000;
let nowMs = 0;
const clock = jest.spyOn(Date, 'now').mockImplementation(() => nowMs);
beforeEach(() => {
  nowMs = 100_000;
});
afterAll(() => clock.mockRestore());

async function after(waitMs, lane) {
  nowMs += waitMs;
  await lane.run();
  return lane.alarms();
}

describe('on the samples’ own time', () => {
  test.each([
    [
      'no hold',
      {},
      [
        [1, 9],
        [2, 9],
        [3, 0],
        [4, 9],
      ],
      [
        [1, 3],
        [4, null],
      ],
    ],
    [
      'the first of one timestamp wins',
      {},
      [
        [1, 0],
        [1, 9],
        [2, 9],
        [2, 0],
      ],
      [[2, null]],
    ],
    [
      'a hold ends between samples',
      { for: '10ms' },
      [
        [0, 9],
        [25, 0],
      ],
      [[10, 25]],
    ],
    [
      'a hold ends on a breaching sample',
      { for: '10ms' },
      [
        [0, 9],
        [10, 9],
      ],
      [[10, null]],
    ],
    [
      'a good sample at the very end cancels it',
      { for: '10ms' },
      [
        [0, 9],
        [10, 0],
        [30, 0],
      ],
      [],
    ],
    [
      'a cancelled hold starts afresh',
      { for: '10ms' },
      [
        [0, 9],
        [5, 0],
        [6, 9],
        [30, 9],
      ],
      [[16, null]],
    ],
    [
      'resolving mirrors that',
      { for_clear: '10ms' },
      [
        [0, 9],
        [1, 0],
        [11, 9],
        [12, 0],
        [30, 9],
      ],
      [
        [0, 22],
        [30, null],
      ],
    ],
    [
      'the band between keeps it open',
      { clear: 'value < 2' },
      [
        [0, 9],
        [1, 3],
        [2, 1],
      ],
      [[0, 2]],
    ],
    [
      'meeting both does not clear',
      { clear: 'value > 3' },
      [
        [0, 9],
        [1, 9],
        [2, 4],
      ],
      [[0, 2]],
    ],
    [
      'a failure neither cancels a hold nor clears',
      { for: '10ms' },
      [
        [0, 9],
        [5, 'x'],
        [20, 9],
        [21, 'x'],
      ],
      [[10, null]],
    ],
  ])('%s', async (_name, rule, points, alarms) => {
    const lane = new SimulatedLane(rule);
    await lane.push(...points);
    expect(lane.alarms()).toEqual(alarms);
  });

  test('a late sample moves nothing, even if the newer one came before the rule', async () => {
    const lane = new SimulatedLane();
    await lane.push([20, 0]);
    lane.setRule({});
    await lane.push([10, 9], [20, 9]);
    expect(lane.alarms()).toEqual([]);
    await lane.push([21, 9]);
    expect(lane.alarms()).toEqual([[21, null]]);
  });
});

describe('by the server’s clock', () => {
  test('a hold runs for the time that it had left at the newest sample, across a crash', async () => {
    const lane = new SimulatedLane({ for: '5s' });
    await lane.push([0, 9]);
    nowMs += 100;
    await lane.push([3000, 9]);
    lane.crash();
    expect(await after(1999, lane)).toEqual([]);
    expect(await after(1, lane)).toEqual([[5000, null]]);
    lane.crash();
    expect(await after(60_000, lane)).toEqual([[5000, null]]);
  });

  test('a timer waits while there is a backlog', async () => {
    const lane = new SimulatedLane({ for: '5s' });
    await lane.push([0, 9]);
    lane.crash();
    nowMs += 6000;
    lane.publish([[1, 0, 7]]);
    lane.publish([[4000, 0]]);
    expect(await after(60_000, lane)).toEqual([]);
  });

  test('a busy lane that keeps up does not starve its timers', async () => {
    const lane = new SimulatedLane({ for: '5s' });
    await lane.push([0, 9]);
    nowMs += 6000;
    lane.publish([[1, 0, 7]]);
    lane.publish([[2, 0, 7]]);
    await lane.run(1);
    expect(lane.alarms()).toEqual([[5000, null]]);
  });

  test('a sample stamped before a timed transition does not undo it, and time never runs backwards', async () => {
    const lane = new SimulatedLane({ for: '1s', for_clear: '3s' });
    await lane.push([0, 9]);
    await after(1000, lane);
    await lane.push([500, 0]);
    expect(await after(3000, lane)).toEqual([[1000, 3500]]);
    lane.crash();
    await lane.push([600, 9]);
    await after(1000, lane);
    lane.setRule({ for_clear: '0s' });
    await lane.push([700, 0]);
    expect(lane.alarms()).toEqual([
      [1000, 3500],
      [3500, 3500],
    ]);
  });
});

describe('edits', () => {
  const endings = [
    ['rule_deleted', (lane) => lane.deleteRule()],
    ['out_of_scope', (lane) => lane.setRule({ scope: "type == 'fan'" })],
    ['out_of_scope', (lane) => lane.setRule({ key: 'other' })],
    ['out_of_scope', (lane) => lane.setOwner({ name: 'spare' })],
    ['component_deleted', (lane) => lane.setOwner(undefined)],
  ];
  test.each(
    endings.flatMap((row) => [
      [...row, false],
      [...row, true],
    ]),
  )('%s ends the alarm (%#)', async (reason, edit, isDown) => {
    const lane = new SimulatedLane({ scope: "name == 'amp'" });
    await lane.push([1, 9]);
    if (isDown) lane.crash();
    edit(lane);
    await lane.push([2, 9]);
    expect(lane.alarms()).toEqual([[1, nowMs, reason]]);
  });

  test('a hold keeps its start and takes the new length', async () => {
    const lane = new SimulatedLane({ for: '5s' });
    await lane.push([0, 9]);
    lane.setRule({ for: '8s' });
    expect(await after(7000, lane)).toEqual([]);
    expect(await after(1000, lane)).toEqual([[8000, null]]);
  });

  test('a hold whose value no longer breaches is dropped', async () => {
    const lane = new SimulatedLane({ for: '5s' });
    await lane.push([0, 9]);
    lane.setRule({ fire: 'value > 10' });
    expect(await after(9000, lane)).toEqual([]);
  });

  test('a replay does not judge earlier samples by a later rule', async () => {
    const lane = new SimulatedLane({ fire: 'value > 10' });
    await lane.push([0, 9]);
    lane.setRule({ fire: 'value > 5' });
    await lane.run();
    lane.crash();
    expect(await after(100, lane)).toEqual([]);
  });
});

describe('an alarm that opened over an hour ago is confirmed', () => {
  const events = (lane) => lane.events.map(({ event }) => event);
  async function openedLongAgo() {
    nowMs = 5 * HOUR;
    const lane = new SimulatedLane({});
    await lane.push([0, 9]);
    return lane;
  }

  test('only when old samples have stopped coming, and once', async () => {
    const lane = await openedLongAgo();
    for (let ts = 1; ts <= 10; ts++) {
      await after(4000, lane);
      await lane.push([ts, 9]);
    }
    lane.crash();
    await after(4000, lane);
    expect(events(lane)).toEqual(['opened']);
    await after(1000, lane);
    lane.crash();
    await after(9000, lane);
    expect(events(lane)).toEqual(['opened', 'confirmed']);
  });

  test('at once by a fresh sample', async () => {
    const lane = await openedLongAgo();
    await lane.push([nowMs, 9]);
    expect(events(lane)).toEqual(['opened', 'confirmed']);
  });

  test('after ten minutes, if the device’s clock is hours slow', async () => {
    const lane = await openedLongAgo();
    for (let second = 1; second <= 600; second++) {
      nowMs += 1000;
      await lane.push([second * 1000, 9]);
    }
    expect(events(lane)).toEqual(['opened', 'confirmed']);
  });
});

test('a batch with very many transitions is written in parts, and a crash between them loses and repeats none', async () => {
  const names = ['a', 'b', 'c'];
  const lane = new SimulatedLane(...names.map((name) => ({ name })));
  const writes = [];
  lane.onWrite = (events) => {
    if (writes.push(events) === 2) throw new Error('crash');
  };
  await expect(lane.push(...Array.from({ length: 1600 }, (_, n) => [n + 1, n % 2 ? 0 : 9]))).rejects.toThrow('crash');
  lane.crash();
  await lane.run();
  expect(Math.max(...writes)).toBeLessThan(2000 + names.length);
  for (const name of names)
    expect(lane.alarms(name)).toEqual(Array.from({ length: 800 }, (_, n) => [2 * n + 1, 2 * n + 2]));
});
