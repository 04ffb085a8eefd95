export { openDataFolder } from './folder/data-folder.ts';
export { serviceDatabaseUrl } from './postgres/provision.ts';
export { birthmarkOf } from './processes/birthmark.ts';
export { Ledger } from './processes/ledger.ts';
export { Supervisor } from './processes/supervisor.ts';
export { startServers } from './servers.ts';
export { resolveSettings } from './settings/resolve.ts';
export { busSettings } from './settings/running.ts';
