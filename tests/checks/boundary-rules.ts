import { posix } from 'node:path';

const IMPORT = /(?:\bfrom|\bimport|\bimport\(|\brequire\()\s*['"]([^'"]+)['"]/g;
const PACKAGE = /^(contracts|(?:services|gateway)\/[^/]+|deploy\/launcher)\//;

/** The workspace packages that a package may import. The launcher wires everything together, and may import any. */
function allowedFor(folder: string): string[] | undefined {
  if (folder === 'deploy/launcher') return undefined;
  if (folder === 'contracts') return [];
  const isMeshService = folder.startsWith('services/') && !['services/runtime', 'services/edge-node'].includes(folder);
  return isMeshService ? ['contracts', 'runtime'] : ['contracts'];
}

function faultOf(file: string, folder: string, specifier: string): string | undefined {
  // The launcher is the root package's executable, and gives that package's version.
  if (folder === 'deploy/launcher' && specifier.endsWith('/package.json')) return undefined;
  if (specifier.startsWith('.')) {
    return posix.join(posix.dirname(file), specifier).startsWith(`${folder}/`)
      ? undefined
      : 'reaches outside its package';
  }
  const [, name] = /^@fleetglass\/([^/]+)/.exec(specifier) ?? [];
  if (name && allowedFor(folder)?.includes(name) === false) return `${folder} may not depend on it`;
  return specifier === 'postgres' && folder.startsWith('gateway/') ? 'the gateway has no database' : undefined;
}

/** `file` is relative to the repository. */
export function boundaryFaults(file: string, source: string): string[] {
  const [, folder] = PACKAGE.exec(file) ?? [];
  if (!folder) return [];
  return Array.from(source.matchAll(IMPORT)).flatMap(([, specifier = '']) => {
    const fault = faultOf(file, folder, specifier);
    return fault ? `${file} imports ${specifier}: ${fault}` : [];
  });
}
