// Bundles the executable into the folder named by the first argument, which must be inside the checkout.
import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { referenceAssetFiles, referenceAssetFolder } from '@fleetglass/gateway';
import { build, type Plugin } from 'esbuild';

const outdir = process.argv[2] ?? 'dist';

/** Sources find their migrations and pages from their own place, and the package ships those at the same paths. */
const keepSourceUrls: Plugin = {
  name: 'keep-source-urls',
  setup(bundler) {
    bundler.onLoad({ filter: /\.(ts|js)$/ }, async ({ path }) => {
      if (path.includes('/node_modules/.pnpm/')) return undefined;
      const place = `new URL(${JSON.stringify(relative(outdir, path))}, import.meta.url).href`;
      return { contents: (await readFile(path, 'utf8')).replaceAll('import.meta.url', place), loader: 'ts' };
    });
  },
};

await build({
  entryPoints: [fileURLToPath(new URL('src/main.ts', import.meta.url))],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node24',
  logLevel: 'error',
  // Modbus is spoken over TCP only, and its library loads this on demand.
  external: ['serialport'],
  plugins: [keepSourceUrls],
  define: { BUNDLE_URL: 'import.meta.url' },
  // CommonJS dependencies require Node's own modules.
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
}).catch(() => process.exit(1));

await writeFile(join(outdir, 'package.json'), '{ "type": "module" }\n');
await mkdir(join(outdir, 'reference'));
for (const file of referenceAssetFiles)
  await copyFile(new URL(file, referenceAssetFolder), join(outdir, 'reference', file));
