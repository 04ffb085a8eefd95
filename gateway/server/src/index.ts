export * from './gateway.ts';
export { referenceAssetFiles, referenceAssetFolder } from './pages.ts';
