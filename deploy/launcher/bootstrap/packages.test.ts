import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { pinnedPackages } from './packages.js';

test('what is installed is what would otherwise be fetched', () => {
  const { optionalDependencies } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
  const platforms = ['linux-x64', 'linux-arm64', 'darwin-x64', 'darwin-arm64'];
  const pinned = Object.fromEntries(platforms.flatMap((platform) => Object.values(pinnedPackages(platform))));
  expect(pinned).toMatchObject(optionalDependencies);
});
