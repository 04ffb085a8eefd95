import { decide } from './decide.ts';

const at = (minutes) => new Date(Date.UTC(2026, 0, 5) + minutes * 60_000).toISOString();
const rule = {
  id: 'r',
  name: 'r',
  tenant_id: 't',
  on: ['opened', 'resolved'],
  created_at: at(-1),
  matches: () => true,
};

/** Of an alarm that the server learned of at minute 0. */
function notices(openedMinute, ...later) {
  const alarm = { id: 'a', status: 'open', created_at: at(0), opened_at: at(openedMinute), resolved_at: null };
  const notice = (event, minute, fields) => ({
    event,
    tenantId: 't',
    at: at(minute),
    alarm: { ...alarm, ...fields },
    cause: {},
  });
  return [
    notice('opened', 0),
    ...later.map((step) =>
      step === 'confirmed' ? notice(step, 1) : notice('resolved', 2, { status: 'resolved', resolved_at: at(step) }),
    ),
  ];
}

function firedOneByOne(trigger, records) {
  let memory = { held: new Map(), told: [] };
  return records.flatMap((record) => {
    const { firings, held } = decide([trigger], memory, [record]);
    memory = { held, told: [...memory.told, ...firings.map(() => ({ alarm: 'a', rule_id: 'r' }))] };
    return firings;
  });
}

test.each([
  ['a fresh alarm', {}, notices(0, 1), ['opened', 'resolved']],
  ['an old opening waits', {}, notices(-120), []],
  ['an old opening that lasts', {}, notices(-120, 'confirmed'), ['opened']],
  ['history', {}, notices(-120, -61), []],
  ['resolved just an hour before', {}, notices(-120, -60), ['opened', 'resolved']],
  ['history, after its opening was sent', {}, notices(-120, 'confirmed', -90), ['opened', 'resolved']],
  ['the same, for a rule that was not told', { on: ['resolved'] }, notices(-120, 'confirmed', -90), []],
  ['openings only', { on: ['opened'] }, notices(0, 1), ['opened']],
  ['a filter that refuses it', { matches: () => false }, notices(0, 1), []],
  [
    'a filter that only fits the opening',
    { matches: ({ status }) => status === 'open' },
    notices(0, 1),
    ['opened', 'resolved'],
  ],
  ['a rule made in between', { created_at: at(1) }, notices(0, 1), ['resolved']],
  ['a rule made while the opening waited', { created_at: at(0.5) }, notices(-120, 'confirmed'), []],
  ['another tenant', { tenant_id: 'other' }, notices(0, 1), []],
])('%s', (_name, fields, records, transitions) => {
  const trigger = { ...rule, ...fields };
  const { firings } = decide([trigger], { held: new Map(), told: [] }, records);
  expect(firings.map(({ transition }) => transition)).toEqual(transitions);
  expect(firedOneByOne(trigger, records)).toEqual(firings);
});
