import envPaths from 'env-paths';

/** The user's data folder for the platform. */
export function defaultDataDir(): string {
  return envPaths('fleetglass', { suffix: '' }).data;
}
