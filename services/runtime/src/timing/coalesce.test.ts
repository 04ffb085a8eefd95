import { coalesce } from './coalesce.ts';

test('callers that arrive during a run share the next one, never the one under way', async () => {
  const runs = [];
  const check = coalesce(() => {
    runs.push(Promise.withResolvers());
    return runs.at(-1).promise;
  });
  const [first, second, third] = [check(), check(), check()];
  expect(runs).toHaveLength(1);

  runs[0].reject(new Error('first failed'));
  await expect(first).rejects.toThrow('first failed');
  runs[1].resolve('second run');
  expect(await Promise.all([second, third])).toEqual(['second run', 'second run']);
  expect(runs).toHaveLength(2);
});
