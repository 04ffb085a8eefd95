import { stepsFor } from './episode.ts';

const episode = (startMs, endMs = null) => ({ startMs, endMs });
const cleared = (atMs) => ({ resolve: { atMs, reason: 'cleared' } });

test.each([
  ['a first report opens', undefined, episode(10), { open: true }],
  ['an end that comes first is kept', undefined, episode(10, 20), { open: true }],
  ['a repeat', episode(10), episode(10), {}],
  ['its end', episode(10), episode(10, 20), cleared(20)],
  ['its end, under an earlier start', episode(10), episode(5, 20), cleared(20)],
  ['a late firing', episode(10, 20), episode(10), {}],
  ['a repeated end', episode(10, 20), episode(10, 25), {}],
  ['a late firing of an earlier episode', episode(30, 40), episode(10), {}],
  ['a late end of an earlier episode', episode(30), episode(10, 30), {}],
  ['a new episode', episode(10, 20), episode(30), { open: true }],
  [
    'a new episode whose forerunner never ended',
    episode(10),
    episode(30),
    { resolve: { atMs: 30, reason: 'superseded' }, open: true },
  ],
])('%s', (_, latest, report, steps) => {
  expect(stepsFor(latest, report)).toEqual(steps);
});
