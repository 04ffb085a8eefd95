export { Api, Refusal } from './api.ts';
export type { ServerOptions } from './options.ts';
export { findTarget } from './target.ts';
