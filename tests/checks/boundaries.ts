/** Fails when a source file imports across a boundary of the architecture. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { boundaryFaults } from './boundary-rules.ts';

const files = execFileSync('git', ['ls-files', '--cached', '--others', '--exclude-standard', '*.ts', '*.js', '*.mjs'], {
  encoding: 'utf8',
})
  .split('\n')
  .filter(Boolean);
const faults = files.flatMap((file) => boundaryFaults(file, readFileSync(file, 'utf8')));
for (const fault of faults) console.error(fault);
console.log(`Checked the imports of ${files.length} files.`);
process.exitCode = faults.length > 0 || files.length === 0 ? 1 : 0;
