export { type AgentOptions, runAgent } from './agent.ts';
export type { CredentialSource } from './link/credentials.ts';
export { registerDevice } from './link/register.ts';
