import { type Command, Option } from 'commander';
import { reportingFailure } from '../failure.ts';
import { dateOrders, decimalMarks, hourPasses, timeUnits } from '../history/options.ts';
import { withServerOptions } from '../server/options.ts';
import type { ImportFlags } from './run.ts';

function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => name.trim())];
}

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description('Load a history, or an inventory of locations and components, from a CSV, TSV or JSON Lines file')
    .argument('<file>', 'the file, or - for standard input')
    .addOption(
      choice('--as <content>', 'what the file holds (default: told from its header)', ['history', 'inventory']),
    )
    .addOption(
      choice('--kind <kind>', "what an inventory's rows are, where they do not say", ['location', 'component']),
    )
    .option('--component <name>', 'the component, where the file names none; a missing one is created')
    .option('--key <key>', 'the key, where the file names none')
    .option('--instance <name>', 'the instance, where the file names none')
    .option('--location <name>', 'where to put what is created, where the file gives no place')
    .option('--columns <names>', 'names for the columns, in order, such as timestamp,key,value', list)
    .option('--time-column <name>', 'the column that holds the time')
    .option('--state <keys>', 'keys whose values are states even when they look like numbers', list)
    .option('--timezone <zone>', 'the zone of times that have none, such as Europe/Berlin (default: UTC)')
    .addOption(choice('--date-order <order>', 'how to read 01/02/2026', dateOrders))
    .addOption(choice('--time-unit <unit>', 'the unit of times that are numbers', timeUnits))
    .addOption(choice('--repeated-hour <pass>', 'how to read a time that the clocks showed twice', hourPasses))
    .addOption(choice('--decimal <mark>', 'the decimal mark', decimalMarks))
    .option('--encoding <name>', 'such as windows-1250 or shift_jis (default: detected)')
    .option('--dry-run', "write nothing: print a history's summary, or an inventory's plan")
    .addOption(new Option('--print', 'a dry run that prints the samples as JSON Lines').implies({ dryRun: true }));
  withServerOptions(command)
    .addHelpText(
      'after',
      '\nExamples:\n  fleetglass import rooms.csv --dry-run\n  fleetglass import boiler.csv --component boiler-1 --key temperature',
    )
    .action((file: string, options: ImportFlags) =>
      reportingFailure(async () => {
        const { runImport } = await import('./run.ts');
        await runImport(file, options);
      }),
    );
}
