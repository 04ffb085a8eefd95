/** Fails when the generated documents take away or tighten anything that contracts/baseline has. */
import { readFileSync } from 'node:fs';
import { asyncApiBreaks, openApiBreaks } from './breaking-changes.ts';
import type { Documents } from './schema-changes.ts';

function documents(name: string): Documents {
  const read = (folder: string): unknown =>
    JSON.parse(readFileSync(new URL(`../../contracts/${folder}/${name}`, import.meta.url), 'utf8'));
  return { before: read('baseline'), after: read('generated') };
}

const breaks = [...openApiBreaks(documents('openapi.json')), ...asyncApiBreaks(documents('asyncapi.json'))];
for (const line of breaks) console.error(`Not additive: ${line}`);
if (breaks.length === 0) console.log('The API is additive against its baseline.');
process.exitCode = breaks.length > 0 ? 1 : 0;
