import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** `fleetglass` if that name runs this very executable in the user's shell, and otherwise its whole path. */
export function executableWords(): string[] {
  const file = fileURLToPath(new URL('../bin/fleetglass.js', import.meta.url));
  // npm and npx add these folders to the path for this run alone.
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
  const found = folders.map((folder) => join(folder, 'fleetglass')).find(existsSync);
  return found && realpathSync(found) === file ? ['fleetglass'] : ['node', file];
}
