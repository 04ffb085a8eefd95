import { fileURLToPath } from 'node:url';

/** The bundler defines it as the URL of the output file. */
declare const BUNDLE_URL: string;

export const mainFile = (): string => fileURLToPath(new URL('main.js', BUNDLE_URL));
export const referenceAssets = (): URL => new URL('reference/', BUNDLE_URL);
export const tetherUrl: string = new URL('../bootstrap/tether.js', import.meta.url).href;
