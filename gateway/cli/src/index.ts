import type { Command } from 'commander';
import { addCapabilityCommands } from './capability/command.ts';
import { addImportCommand } from './import/command.ts';

export { defaultDataDir } from './server/data-dir.ts';

/** Each command loads its code when it runs, so that none slows the start of another. */
export function addClientCommands(program: Command): void {
  addImportCommand(program);
  addCapabilityCommands(program);
}
