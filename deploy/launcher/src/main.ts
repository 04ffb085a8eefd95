import { addClientCommands } from '@fleetglass/cli';
import { Argument, Command, type OptionValues } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addDemoCommands } from './demo/commands.ts';
import { addNodeCommands } from './node/commands.ts';
import { partNames } from './parts.ts';
import { withSettings } from './settings/flags.ts';

const program = new Command('fleetglass').description(manifest.description).version(manifest.version);

withSettings(program.command('up'), 'up')
  .description('run the whole system, with its own PostgreSQL and NATS unless others are named')
  .action(async (flags: OptionValues) => (await import('./commands/up.ts')).up(flags));

withSettings(program.command('serve'), 'serve')
  .description('run one service, or the gateway')
  .addArgument(new Argument('<name>').choices(partNames))
  .action(async (name: string, flags: OptionValues) => (await import('./commands/serve.ts')).serve(name, flags));

withSettings(program.command('admin').description('for whoever runs the deployment').command('recover'), 'recover')
  .description('print a one-time link that lets a locked-out admin back in')
  .option('--principal <name>', "who to let in, and make an admin (default: the tenant's first admin)")
  .option('--tenant <name>', 'their tenant (default: the first)')
  .action(async (flags: OptionValues) => (await import('./commands/recover.ts')).recover(flags));

addNodeCommands(program);
addDemoCommands(program);
addClientCommands(program);

await program.parseAsync().catch((error: unknown) => {
  console.error(`fleetglass: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
});
