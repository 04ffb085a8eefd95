import { z } from 'zod';
import { Id, Labels, Name, Time, text } from '../fields.ts';
import { TypeDefinition } from './definition.ts';
import { ParameterValues } from './parameters.ts';

/** What passes between a node and the services. A node's messages may have further fields, which are ignored. */

export const Enrolment = z.object({
  nats_url: z.string(),
  ca: z.string().nullable().describe("The PEM certificate to trust for TLS, when it is not one of the system's."),
  api_prefix: z.string(),
  subjects: z.object({
    telemetry: z.string(),
    result: z.string(),
    worklist: z.string(),
    heartbeat: z.string(),
    register: z.string(),
    claim: z.string(),
  }),
  commands: z.object({ stream: z.string(), consumer: z.string() }),
});
export type Enrolment = z.output<typeof Enrolment>;

export const HEARTBEAT_EVERY_MS = 10_000;

/** Published or requested. An empty body will do. */
export const Heartbeat = z.object({
  agent: text(128).optional().describe('The name and version of the software.'),
  spooled_samples: z.int().min(0).optional(),
  dropped_samples: z.int().min(0).optional().describe('How many a full spool has had to drop, in all.'),
});
export type Heartbeat = z.output<typeof Heartbeat>;

export const HeartbeatAnswer = z.object({
  every_ms: z.int().describe('How often to send one: every 10 s, or more often for a short `silent_after`.'),
});

export const MAX_WORKLIST_WAIT_MS = 20_000;

/** An empty body gives the first page at once. */
export const WorklistRequest = z.object({
  revision: text(128).optional().describe('The one that the node has. The reply waits up to 20 s for another.'),
  page_token: text(1024).optional(),
});
export type WorklistRequest = z.output<typeof WorklistRequest>;

export const WorkItem = z.object({
  id: Id,
  name: z.string(),
  type: z.string().nullable(),
  inputs: ParameterValues.describe('With defaults filled in, and without the secret ones.'),
  secrets: z.record(z.string(), z.string()).describe('The values of the secret inputs.'),
});
export type WorkItem = z.output<typeof WorkItem>;

/** All pages of one worklist have the same revision. A node that sees it change between pages starts again. */
export const Worklist = z.object({
  revision: z.string(),
  unchanged: z.boolean().describe('True, with nothing listed, when the revision is the one that was sent.'),
  types: z.record(z.string(), TypeDefinition).describe('Those that the components on this page have.'),
  components: z.array(WorkItem),
  next_page_token: z.string(),
});
export type Worklist = z.output<typeof Worklist>;

/** A node adds a device of its own, under the provisioning token's location. */
export const Registration = z.object({
  token: text(256),
  name: Name,
  type: Name.optional(),
  inputs: ParameterValues.optional(),
  labels: Labels.optional(),
});
export type Registration = z.output<typeof Registration>;

export const CommandMessage = z.object({
  action: Id,
  component: z.string().describe('Its name.'),
  component_id: Id,
  command: z.string(),
  args: z.record(z.string(), z.unknown()),
  expires_at: Time,
});
export type CommandMessage = z.output<typeof CommandMessage>;

/** Asks whether a command may start. A yes marks it `sent`, after which it can no longer be cancelled. Asking twice is safe. */
export const Claim = z.object({ action: Id });
export const ClaimAnswer = z.object({
  proceed: z.boolean().describe('False when it has expired, or been cancelled or finished.'),
});

export const ResultMessage = z.object({
  action: Id,
  status: z.enum(['sent', 'done', 'failed']).describe('`sent` says that the node has begun it.'),
  result: z.unknown().optional(),
  error: z.union([z.string(), z.object({ code: z.string().optional(), detail: z.string().optional() })]).nullish(),
});
export type ResultMessage = z.output<typeof ResultMessage>;
