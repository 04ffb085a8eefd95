import type { Command } from 'commander';

export interface ServerOptions {
  url?: string;
  dataDir?: string;
}

export function withServerOptions(command: Command): Command {
  return command
    .option('--url <url>', 'the server (env: FLEETGLASS_URL), with its API key in FLEETGLASS_TOKEN')
    .option('--data-dir <folder>', 'or the data folder of a server on this machine (env: FLEETGLASS_DATA_DIR)');
}
