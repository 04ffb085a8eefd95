import { z } from 'zod';
import { auditFields, DeadLetterMessage } from '../records.ts';
import { defineResource, readOperations } from '../resource.ts';

export const AuditEntry = z.object(auditFields).meta({ id: 'AuditEntry', description: 'One committed change.' });
export type AuditEntry = z.output<typeof AuditEntry>;

export const auditResource = defineResource({
  name: 'audit',
  plural: 'audit entries',
  service: 'audit',
  path: '/audit',
  schema: AuditEntry,
  order: 'at desc',
  read: 'admin',
  events: [],
});

export const auditOperations = readOperations(auditResource);

export const DeadLetter = DeadLetterMessage.omit({ tenant_id: true }).meta({
  id: 'DeadLetter',
  description: 'A message that a service could not handle, and went past.',
});
export type DeadLetter = z.output<typeof DeadLetter>;

export const deadLetterResource = defineResource({
  name: 'dead_letter',
  service: 'audit',
  path: '/dead-letters',
  schema: DeadLetter,
  order: 'at desc',
  read: 'admin',
  events: [],
  unfiltered: ['payload_base64'],
});

export const deadLetterOperations = readOperations(deadLetterResource);
