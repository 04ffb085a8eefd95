import { admission } from './admission.ts';
import { credentials } from './credentials.ts';
import { startFleet } from './fleet.ts';
import { heartbeats } from './heartbeats.ts';
import { isolation } from './isolation.ts';
import { provisioning } from './provisioning.ts';
import { worklists } from './worklists.ts';

/** Filled in before the first test. The suites share it, each with nodes of its own. */
const fleet = {};

beforeAll(async () => {
  Object.assign(fleet, await startFleet({ flags: ['--log-level', 'debug'] }));
  for (const name of ['floor-3', 'floor-4']) await fleet.post('/locations', { name });
  await fleet.post('/types/component', {
    name: 'beamer',
    inputs: { host: { type: 'string' }, port: { type: 'integer', default: 4352 }, password: { type: 'secret' } },
  });
});
afterAll(() => fleet.stop?.());

describe('credentials', () => credentials(fleet));
describe('isolation', () => isolation(fleet));
describe('admission', () => admission(fleet));
describe('provisioning', () => provisioning(fleet));
describe('worklists', () => worklists(fleet));
describe('heartbeats', () => heartbeats(fleet));
