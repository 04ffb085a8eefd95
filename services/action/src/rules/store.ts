import { type ActionRule, actionRuleResource } from '@fleetglass/contracts';
import { inTenant, type Table, type Vault, type VersionedRow } from '@fleetglass/runtime';

const URL_PURPOSE = 'webhook url';
const SECRET_PURPOSE = 'webhook secret';

export type RuleRow = ActionRule & VersionedRow & { sealed_url: string; sealed_secret: string };

export const ruleTable: Table<RuleRow> = { resource: actionRuleResource, name: 'action_rules', placement: inTenant };

export interface Receiver {
  url: string;
  secret: string;
}

/** The columns for whichever of the two is given. */
export function sealReceiver(vault: Vault, { url, secret }: Partial<Receiver>): Partial<RuleRow> {
  return {
    ...(url && { webhook: { origin: new URL(url).origin }, sealed_url: vault.seal(URL_PURPOSE, url) }),
    ...(secret && { sealed_secret: vault.seal(SECRET_PURPOSE, secret) }),
  };
}

export function openReceiver(vault: Vault, rule: RuleRow): Receiver {
  return { url: vault.open(URL_PURPOSE, rule.sealed_url), secret: vault.open(SECRET_PURPOSE, rule.sealed_secret) };
}
