export * from './client.ts';
export * from './connection.ts';
export * from './headers.ts';
export * from './live.ts';
export * from './tracing.ts';
