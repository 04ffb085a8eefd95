import fc from 'fast-check';
import { afterReport } from './progress.ts';

const AT = '2026-01-05T10:00:00.000Z';
const QUEUED = { status: 'queued', patience_ms: 1000 };
const RANK = { queued: 0, sent: 1, done: 2, failed: 2 };

test('no order or repetition of reports moves a command backwards, and the first end stands', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('sent', 'done', 'failed')), (statuses) => {
      let command = QUEUED;
      for (const status of statuses) {
        const progress = afterReport(command, { status }, AT);
        if (progress) expect(RANK[progress.status]).toBeGreaterThan(RANK[command.status]);
        command = { ...command, ...progress };
      }
      expect(command.status).toBe(statuses.find((status) => status !== 'sent') ?? statuses[0] ?? 'queued');
    }),
    { seed: 4 },
  );
});

test.each([
  ['no lamp', { code: 'command_failed', detail: 'no lamp' }],
  [
    { code: 'unreachable', detail: 'x'.repeat(5000) },
    { code: 'unreachable', detail: 'x'.repeat(2000) },
  ],
  [
    { code: 'not a code', detail: 'a\0' },
    { code: 'command_failed', detail: 'a\uFFFD' },
  ],
  [null, { code: 'command_failed', detail: 'The node gave no reason.' }],
])('error %# of a node is kept in a form that can be stored', (error, kept) => {
  expect(afterReport(QUEUED, { status: 'failed', error }, AT).error).toEqual(kept);
});
