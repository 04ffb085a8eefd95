import { text } from 'node:stream/consumers';
import type { Command } from 'commander';
import { Failure, reportingFailure } from '../failure.ts';
import type { NarrowOptions } from './narrow.ts';

export function addCapabilityCommands(program: Command): void {
  program
    .command('capability')
    .description('Work with capability tokens')
    .command('narrow')
    .description('Print a copy of a capability that allows less. Needs no server.')
    .argument('[token]', 'the capability, or - to read it from standard input', '-')
    .option('--permissions <list>', 'keep only these, such as alarm:read,alarm:ack')
    .option('--location <name>', 'keep only this location and what lies below it')
    .option('--expires <when>', 'a duration such as 2h, or a time such as 2026-01-05T18:00:00Z')
    .action((token: string, options: NarrowOptions) =>
      reportingFailure(async () => {
        const { caveatsOf, narrow } = await import('./narrow.ts');
        const caveats = caveatsOf(options, Date.now());
        if (token === '-' && process.stdin.isTTY)
          throw new Failure('Give the capability as an argument, or pipe it in.');
        console.log(narrow(token === '-' ? await text(process.stdin) : token, caveats));
      }),
    );
}
