import { join } from 'node:path';
import { programFile } from '../bootstrap/checkout.js';
import { reportingFailure, spawnNode24 } from '../bootstrap/node.js';
import { ROOT } from '../bootstrap/packages.js';

const flags = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'];

await reportingFailure(async () => {
  await programFile();
  spawnNode24([...flags, join(ROOT, 'node_modules/jest/bin/jest.js'), ...process.argv.slice(2)]);
});
