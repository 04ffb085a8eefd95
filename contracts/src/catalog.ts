import { worklistOperations } from './edge/worklist.ts';
import type { Operation } from './operation.ts';
import type { Resource } from './resource.ts';
import { actionOperations, actionResource, actionRuleOperations, actionRuleResource } from './resources/action.ts';
import { admissionOperations } from './resources/admission.ts';
import { alarmOperations, alarmResource } from './resources/alarm.ts';
import { alarmRuleOperations, alarmRuleResource } from './resources/alarm-rule.ts';
import { alertmanagerOperations } from './resources/alertmanager.ts';
import { auditOperations, deadLetterOperations } from './resources/audit.ts';
import { calcRuleOperations, calcRuleResource } from './resources/calc-rule.ts';
import { commandOperations } from './resources/command.ts';
import { componentOperations, componentResource } from './resources/component.ts';
import { componentTypeOperations, componentTypeResource } from './resources/component-type.ts';
import { apiKeyOperations, apiKeyResource, capabilityOperations, capabilityResource } from './resources/credential.ts';
import { defaultsOperations, defaultsResource } from './resources/defaults.ts';
import { enforcementOperations } from './resources/enforcement.ts';
import { grantOperations, grantResource, roleOperations, roleResource } from './resources/grant.ts';
import { groupOperations, groupResource } from './resources/group.ts';
import { identityProviderOperations, identityProviderResource, ssoOperations } from './resources/identity-provider.ts';
import { ingestOperations } from './resources/ingest.ts';
import { locationOperations, locationResource } from './resources/location.ts';
import { nodeOperations, nodeResource } from './resources/node.ts';
import { localOperations, passwordOperations, totpOperations } from './resources/password.ts';
import {
  principalGroupOperations,
  principalGroupResource,
  principalOperations,
  principalResource,
} from './resources/principal.ts';
import { provisioningTokenOperations, provisioningTokenResource } from './resources/provisioning-token.ts';
import { savedViewOperations, savedViewResource } from './resources/saved-view.ts';
import { secretOperations, secretResource } from './resources/secret.ts';
import { authOperations, sessionOperations, sessionResource, signingKeyResource } from './resources/session.ts';
import { systemOperations, systemResource } from './resources/system.ts';
import { telemetryOperations } from './resources/telemetry.ts';
import { tenantOperations, tenantResource } from './resources/tenant.ts';
import { viewOperations } from './resources/view.ts';
import { viewFeedOperations } from './resources/view-feeds.ts';

/** Every operation. The routes, the documents and the built-in roles are derived from this list. */
export const operations: readonly Operation[] = [
  locationOperations,
  componentOperations,
  systemOperations,
  groupOperations,
  defaultsOperations,
  componentTypeOperations,
  secretOperations,
  nodeOperations,
  provisioningTokenOperations,
  worklistOperations,
  telemetryOperations,
  admissionOperations,
  ingestOperations,
  calcRuleOperations,
  alarmRuleOperations,
  alarmOperations,
  alertmanagerOperations,
  actionRuleOperations,
  actionOperations,
  commandOperations,
  enforcementOperations,
  viewOperations,
  savedViewOperations,
  viewFeedOperations,
  auditOperations,
  deadLetterOperations,
  principalOperations,
  principalGroupOperations,
  roleOperations,
  grantOperations,
  apiKeyOperations,
  capabilityOperations,
  tenantOperations,
  authOperations,
  sessionOperations,
  passwordOperations,
  totpOperations,
  identityProviderOperations,
  ssoOperations,
  localOperations,
].flatMap((group) => Object.values(group));

/** The resources whose changes are published as records. */
export const recordedResources: readonly Resource[] = [
  locationResource,
  componentResource,
  systemResource,
  groupResource,
  defaultsResource,
  componentTypeResource,
  secretResource,
  nodeResource,
  provisioningTokenResource,
  calcRuleResource,
  alarmRuleResource,
  alarmResource,
  actionRuleResource,
  actionResource,
  savedViewResource,
  principalResource,
  principalGroupResource,
  roleResource,
  grantResource,
  apiKeyResource,
  capabilityResource,
  tenantResource,
  sessionResource,
  signingKeyResource,
  identityProviderResource,
];

export function servicesOf(catalog: readonly Operation[]): string[] {
  return [...new Set(catalog.map((operation) => operation.service))].sort();
}
