/**
 * A node's subjects end in its token, which is the public key of its own NATS account. The server lets an account
 * reach only the subjects with its own key, so a service can believe the token.
 */
export const nodeSubjectPrefixes = {
  telemetry: 'fg.v1.telemetry',
  result: 'fg.v1.result',
  worklist: 'fg.v1.node.worklist',
  heartbeat: 'fg.v1.node.heartbeat',
  register: 'fg.v1.node.register',
  claim: 'fg.v1.node.claim',
} as const;

export type NodeSubjects = Record<keyof typeof nodeSubjectPrefixes, string>;

export const COMMAND_PREFIX = 'fg.v1.command';
export const COMMAND_STREAM = 'FG_COMMANDS';

/** Under this prefix a node's account imports the two JetStream calls for its own queue, whose name is its token. */
export const NODE_API_PREFIX = 'fg.v1.js';

export function nodeSubjects(token: string): NodeSubjects {
  const { telemetry, result, worklist, heartbeat, register, claim } = nodeSubjectPrefixes;
  return {
    telemetry: `${telemetry}.${token}`,
    result: `${result}.${token}`,
    worklist: `${worklist}.${token}`,
    heartbeat: `${heartbeat}.${token}`,
    register: `${register}.${token}`,
    claim: `${claim}.${token}`,
  };
}

export function nodeTokenOf(subject: string): string {
  return subject.slice(subject.lastIndexOf('.') + 1);
}
