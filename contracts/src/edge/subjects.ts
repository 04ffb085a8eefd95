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

/** The largest message that a node may publish. */
export const MAX_NODE_MESSAGE_BYTES = 4 * 1024 ** 2;

export interface NodeRoute {
  /** In the services' account. */
  subject: string;
  /** In the node's account, where that differs. */
  localSubject?: string;
  hasManyReplies?: boolean;
}

/** All that crosses from a node's account to the services'. With `*` for the token, what the services export. */
export function nodeRoutes(token: string): NodeRoute[] {
  const queueCall = (call: string): NodeRoute => ({
    subject: `$JS.API.CONSUMER.${call}.${COMMAND_STREAM}.${token}`,
    localSubject: `${NODE_API_PREFIX}.CONSUMER.${call}.${COMMAND_STREAM}.${token}`,
  });
  return [
    ...Object.values(nodeSubjects(token)).map((subject) => ({ subject })),
    queueCall('INFO'),
    { ...queueCall('MSG.NEXT'), hasManyReplies: true },
    { subject: `$JS.ACK.${COMMAND_STREAM}.${token}.>` },
  ];
}
