/** Writes the OpenAPI and AsyncAPI documents to contracts/generated. With `--check`, fails if they differ instead. */
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { operations, recordedResources } from '@fleetglass/contracts';
import { asyncApiDocument } from '../src/documents/asyncapi.ts';
import { openApiDocument } from '../src/documents/openapi.ts';

const folder = new URL('../../../contracts/generated/', import.meta.url);
const documents = {
  'openapi.json': openApiDocument(operations),
  'asyncapi.json': asyncApiDocument(operations, recordedResources),
};

for (const [name, document] of Object.entries(documents)) {
  const [file, text] = [new URL(name, folder), `${JSON.stringify(document, null, 1)}\n`];
  if (!process.argv.includes('--check')) {
    await mkdir(folder, { recursive: true });
    await writeFile(file, text);
  } else if (text !== (await readFile(file, 'utf8'))) {
    console.error(`contracts/generated/${name} no longer matches the contract. Run: npm run generate`);
    process.exitCode = 1;
  }
}
