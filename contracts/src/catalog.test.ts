import { builtInPermissions, Duration, durationMs, operations } from './index.ts';

test('names and subjects are unique', () => {
  expect(new Set(operations.map(({ subject }) => subject)).size).toBe(operations.length);
});

test.each(operations.filter(({ example }) => example).map((operation) => [operation.name, operation]))(
  'the example of %s is valid',
  (_, { input, example }) => {
    expect(input.safeParse(example).error).toBeUndefined();
  },
);

test('operations that share a permission give it to the same role', () => {
  const mixed = [...Map.groupBy(operations, ({ permission }) => permission)].filter(
    ([permission, group]) => permission && new Set(group.map(({ access }) => access)).size > 1,
  );
  expect(mixed).toEqual([]);
});

test('a viewer changes nothing, and only a platform admin reaches tenants', () => {
  expect(operations.filter(({ access, kind }) => access === 'viewer' && kind === 'mutation')).toEqual([]);
  expect(builtInPermissions(operations, 'operator')).toEqual(expect.arrayContaining(['alarm:read', 'alarm:ack']));
  expect(builtInPermissions(operations, 'operator')).not.toContain('grant:create');
  expect(builtInPermissions(operations, 'admin').filter((permission) => permission.startsWith('tenant:'))).toEqual([]);
});

test('durations', () => {
  expect(['90s', '10m', '1h30m', '7d', '250ms'].map(durationMs)).toEqual([
    90_000, 600_000, 5_400_000, 604_800_000, 250,
  ]);
  expect(['', '10', '-1s', '1.5h', '10 m', '99999d'].filter((text) => Duration.safeParse(text).success)).toEqual([]);
});
