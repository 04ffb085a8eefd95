import { ResultMessage } from './edge/messages.ts';
import { COMMAND_PREFIX, COMMAND_STREAM, nodeSubjectPrefixes, nodeTokenOf } from './edge/subjects.ts';
import { ChangeRecord, DeadLetterMessage } from './records.ts';
import { decodeSampleBatch, SAMPLE_PARTITIONS, type SampleBatch } from './samples/batch.ts';

const GIB = 1024 ** 3;

export interface StreamSpec {
  name: string;
  /** Its subjects are this prefix followed by further tokens. */
  prefix: string;
  description: string;
  /** Past this it refuses new messages. */
  maxBytes: number;
  /** It keeps only the newest message of each subject. */
  compacted?: boolean;
  /** It drops a message once the one consumer of its subject has acknowledged it, and ignores a repeated id. */
  workQueue?: { remembersIdsMs: number };
  /** It refuses a larger message. */
  maxMessageBytes?: number;
}

/** A stream that services read in order. A message is kept until every declared reader is done with it. */
export interface Stream<Message> extends StreamSpec {
  /** The services that read it. Declared here so that one that has never run yet misses nothing. */
  readers: readonly string[];
  /** Subjects are `<prefix>.<partition>` when there are several. */
  partitions: number;
  /** How many of the newest messages stay after they have been read. */
  keepMessages: number;
  /** How many messages a reader holds ahead of its work. */
  prefetch: number;
  /** Throws on a message that is not one of this stream's. */
  decode(data: Uint8Array, subject: string, storedAtMs: number): Message;
}

const utf8 = new TextDecoder();

export const recordStream: Stream<ChangeRecord> = {
  name: 'FG_RECORDS',
  prefix: 'fg.v1.record',
  description: 'Committed changes, in order for each resource.',
  maxBytes: 2 * GIB,
  readers: ['action', 'audit', 'view'],
  partitions: 1,
  keepMessages: 100_000,
  prefetch: 512,
  decode: (data) => ChangeRecord.parse(JSON.parse(utf8.decode(data))),
};

export const sampleStream: Stream<SampleBatch> = {
  name: 'FG_SAMPLES',
  prefix: 'fg.v1.samples',
  description: 'Admitted samples, as columnar batches, partitioned by component.',
  maxBytes: 4 * GIB,
  readers: ['alarm', 'telemetry', 'view'],
  partitions: SAMPLE_PARTITIONS,
  keepMessages: 0,
  prefetch: 64,
  decode: decodeSampleBatch,
};

export const deadLetterStream: Stream<DeadLetterMessage> = {
  name: 'FG_DEAD_LETTERS',
  prefix: 'fg.v1.dead',
  description: 'Messages that a reader could not handle.',
  maxBytes: GIB,
  readers: ['audit'],
  partitions: 1,
  keepMessages: 100,
  prefetch: 64,
  decode: (data) => DeadLetterMessage.parse(JSON.parse(utf8.decode(data))),
};

export const modelStream: StreamSpec = {
  name: 'FG_MODEL',
  prefix: 'fg.v1.model',
  description: 'The current state of everything that services replicate. Only services can read it.',
  maxBytes: 2 * GIB,
  compacted: true,
};

export const MAX_COMMAND_TTL_MS = 24 * 3_600_000;

/** Each node has one durable consumer, named by its token, on its own subject. */
export const commandStream: StreamSpec = {
  name: COMMAND_STREAM,
  prefix: COMMAND_PREFIX,
  description: 'The commands that wait for each node.',
  maxBytes: 2 * GIB,
  workQueue: { remembersIdsMs: MAX_COMMAND_TTL_MS },
};

export interface NodeResult {
  token: string;
  /** Null for anything that is not a result. Nodes are not trusted, so that is no fault worth a dead letter. */
  result: ResultMessage | null;
}

function parseResult(data: Uint8Array): ResultMessage | null {
  try {
    return ResultMessage.parse(JSON.parse(utf8.decode(data)));
  } catch {
    return null;
  }
}

export const resultStream: Stream<NodeResult> = {
  name: 'FG_RESULTS',
  prefix: nodeSubjectPrefixes.result,
  description: 'What nodes report about their commands.',
  maxBytes: GIB,
  maxMessageBytes: 1024 ** 2,
  readers: ['action'],
  partitions: 1,
  keepMessages: 0,
  prefetch: 64,
  decode: (data, subject) => ({ token: nodeTokenOf(subject), result: parseResult(data) }),
};

export interface NodeBatch {
  token: string;
  storedAtMs: number;
  /** Whatever the node sent. Admission parses it, and counts what is no batch against the node. */
  body: Uint8Array;
}

export const telemetryStream: Stream<NodeBatch> = {
  name: 'FG_TELEMETRY',
  prefix: nodeSubjectPrefixes.telemetry,
  description: "Nodes' batches of samples, before admission.",
  maxBytes: 4 * GIB,
  readers: ['telemetry'],
  partitions: 1,
  keepMessages: 0,
  prefetch: 64,
  decode: (body, subject, storedAtMs) => ({ token: nodeTokenOf(subject), storedAtMs, body }),
};

export const readStreams: readonly Stream<unknown>[] = [
  telemetryStream,
  recordStream,
  sampleStream,
  deadLetterStream,
  resultStream,
];
export const streams: readonly StreamSpec[] = [...readStreams, modelStream, commandStream];
