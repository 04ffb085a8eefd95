// Runs a TypeScript file of the checkout: `npm run script -- <file> <arguments>`.
import { ensureInstalled } from '../bootstrap/checkout.js';
import { reportingFailure, spawnNode24 } from '../bootstrap/node.js';

await reportingFailure(async () => {
  if (process.argv.length < 3) throw new Error('Name the script: npm run script -- <file> <arguments>');
  await ensureInstalled();
  spawnNode24(['--import', 'tsx', ...process.argv.slice(2)]);
});
