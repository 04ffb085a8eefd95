import { type ImportOptions, importHistory } from '../history/run.ts';
import type { InventoryOptions } from '../inventory/entries.ts';
import { importInventory } from '../inventory/run.ts';
import { withInputFile } from '../tables/input-file.ts';
import { type Content, contentOf } from './content.ts';

export interface ImportFlags extends ImportOptions, InventoryOptions {
  as?: Content;
}

export function runImport(path: string, flags: ImportFlags): Promise<void> {
  return withInputFile(path, async (file) => {
    const content = await contentOf(file, flags);
    await (content === 'inventory' ? importInventory(file, flags) : importHistory(file, flags));
  });
}
