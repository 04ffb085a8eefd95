import type { Command, OptionValues } from 'commander';

export function addDemoCommands(program: Command): void {
  const demo = program.command('demo').description('the simulated campus of "up --demo"');

  demo
    .command('remove')
    .description('delete the campus with its history, from a server that runs without --demo')
    .option('--data-dir <folder>', 'the data folder of that server (env: FLEETGLASS_DATA_DIR)')
    .action(async (flags: OptionValues) => (await import('./remove.ts')).removeDemo(flags));

  demo
    .command('simulate', { hidden: true })
    .requiredOption('--data-dir <folder>')
    .requiredOption('--rooms <count>')
    .action(async (flags: { dataDir: string; rooms: string }) => (await import('./run.ts')).runDemo(flags));
}
