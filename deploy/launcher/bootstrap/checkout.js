import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node24 } from './node.js';
import { installerEnv, ROOT } from './packages.js';
import { takeTurn } from './turns.js';

const PNPM = 'pnpm@10.34.9';
const SOURCE_FOLDERS = ['contracts', 'services', 'gateway', 'deploy/launcher'];
const INSTALL_STAMP = join(ROOT, 'node_modules/.fleetglass-installed');
const BUILDS = join(ROOT, 'node_modules/.cache/fleetglass');
const BUILDS_KEPT = 8;

export const isCheckout = existsSync(join(ROOT, 'pnpm-workspace.yaml'));

function digest(parts) {
  return createHash('sha256').update(parts.join('\n')).digest('hex').slice(0, 16);
}

function dependencyDigest() {
  const files = ['pnpm-lock.yaml', 'pnpm-workspace.yaml'].map((file) => readFileSync(join(ROOT, file), 'utf8'));
  return digest([process.platform, process.arch, ...files]);
}

function sourcesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : sourcesIn(path);
    return /(?<!\.test)\.(ts|js|json)$/.test(entry.name) ? [path] : [];
  });
}

function sourceDigest() {
  const files = ['package.json', ...SOURCE_FOLDERS.flatMap(sourcesIn)];
  return digest([dependencyDigest(), ...files.flatMap((file) => [file, readFileSync(join(ROOT, file), 'utf8')])]);
}

/** Output goes to standard error, since standard output belongs to the command that was asked for. */
function run(what, command, args) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, env: installerEnv(), stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`Could not ${what}: ${error?.message ?? 'see the messages above'}.`);
}

export async function ensureInstalled() {
  const wanted = dependencyDigest();
  const isCurrent = () => existsSync(INSTALL_STAMP) && readFileSync(INSTALL_STAMP, 'utf8') === wanted;
  if (isCurrent()) return;
  await takeTurn(() => {
    if (isCurrent()) return;
    console.error('Installing dependencies.');
    const flags = ['--frozen-lockfile', '--config.confirm-modules-purge=false', '--config.update-notifier=false'];
    run('install the dependencies', 'npx', ['-y', PNPM, 'install', ...flags, '--loglevel=error']);
    writeFileSync(INSTALL_STAMP, wanted);
  });
}

/** The folder appears whole or not at all. */
export function build(folder) {
  const part = `${folder}.part`;
  rmSync(part, { recursive: true, force: true });
  run('build Fleetglass', node24(), [join(ROOT, 'deploy/launcher/bundle.ts'), part]);
  rmSync(folder, { recursive: true, force: true });
  renameSync(part, folder);
}

/** Earlier builds stay for a while, because a running system loads parts of its own build later. */
function removeOldBuilds() {
  const builds = readdirSync(BUILDS).map((name) => join(BUILDS, name));
  builds.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const folder of builds.slice(BUILDS_KEPT)) rmSync(folder, { recursive: true, force: true });
}

/** The bundle to run. A checkout is first installed and built, if its files have changed. */
export async function programFile() {
  if (!isCheckout) return join(ROOT, 'dist/main.js');
  await ensureInstalled();
  const folder = join(BUILDS, sourceDigest());
  if (!existsSync(folder)) {
    await takeTurn(() => {
      if (!existsSync(folder)) build(folder);
      removeOldBuilds();
    });
  }
  return join(folder, 'main.js');
}
