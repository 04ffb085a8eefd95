// npm runs this before it packs the checkout or installs it from git. A package runs from dist/.
import { join } from 'node:path';
import { build, ensureInstalled, isCheckout } from '../bootstrap/checkout.js';
import { reportingFailure } from '../bootstrap/node.js';
import { ROOT } from '../bootstrap/packages.js';

// pnpm runs it after every install of the workspace, which needs no package.
const underPnpm = /pnpm[^/]*$/.test(process.env.npm_execpath ?? '');

await reportingFailure(async () => {
  if (underPnpm || !isCheckout) return;
  await ensureInstalled();
  build(join(ROOT, 'dist'));
});
