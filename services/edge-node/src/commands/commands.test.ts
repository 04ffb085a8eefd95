import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { Journal, MAX_CLOSED_ENTRIES } from './journal.ts';
import { failure } from './outcome.ts';
import { planOf } from './plan.ts';

const folder = mkdtempSync(join(tmpdir(), 'fleetglass-journal-'));
afterAll(() => rmSync(folder, { recursive: true }));

const delivery = (sequence: number) => ({ sequence, command: { action: `a${sequence}`, component_id: 'd' } });

test("the journal keeps the queue's order, and a redelivery changes nothing at any stage", () => {
  const journal = new Journal(join(folder, 'order.db'));
  journal.add([delivery(2), delivery(1), delivery(2)]);
  expect(journal.next('d').action).toBe('a1');
  const steps = [() => journal.start('a1'), () => journal.finish('a1', failure('x', '')), () => journal.settle(['a1'])];
  for (const step of steps) {
    step();
    journal.add([delivery(1)]);
    expect(journal.next('d').action).toBe('a2');
  }
  expect(journal.openCount).toBe(1);
});

test('the journal forgets only the oldest of the commands that are settled', () => {
  const journal = new Journal(join(folder, 'bounded.db'));
  const deliveries = Array.from({ length: MAX_CLOSED_ENTRIES + 2 }, (_, index) => delivery(index));
  journal.add(deliveries);
  journal.settle(deliveries.slice(1).map(({ command }) => command.action));
  expect(journal.openCount).toBe(1);
  journal.add(deliveries);
  expect(journal.openCount).toBe(2);
});

test('a command is checked against the worklist', () => {
  const set = { args: { level: { type: 'integer', max: 10 }, zone: { type: 'string', default: 'a' } } };
  const work = { types: { amp: { commands: { set } } }, components: [{ id: 'd', type: 'amp' }] };
  const plan = (fields) => planOf({ component_id: 'd', command: 'set', args: { level: 3 }, ...fields }, work);
  expect(plan({}).args).toEqual({ level: 3, zone: 'a' });
  expect(plan({ args: { level: 11 } })).toEqual(failure('invalid_args', 'args.level: must be at most 10'));
  expect(plan({ command: 'constructor' }).error.code).toBe('unknown_command');
  expect(plan({ component_id: 'e' }).error.code).toBe('unknown_component');
});
