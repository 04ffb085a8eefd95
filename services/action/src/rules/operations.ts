import { randomBytes } from 'node:crypto';
import { actionRuleOperations } from '@fleetglass/contracts';
import { compileField } from '@fleetglass/contracts/expressions';
import { type Handler, mutation, serveDelete, serveReads, serveUpdate, type Vault } from '@fleetglass/runtime';
import { compileFilter } from './filter.ts';
import { ruleTable, sealReceiver } from './store.ts';

const SECRET_BYTES = 32;

function checkFilter(filter: string | null | undefined): void {
  compileField('invalid_expression', 'filter', () => compileFilter(filter));
}

export function ruleHandlers(vault: Vault): Handler[] {
  return [
    ...serveReads(actionRuleOperations, ruleTable),
    mutation(actionRuleOperations.create, async ({ webhook, ...fields }, { store }) => {
      checkFilter(fields.filter);
      const secret = webhook.secret ?? `whsec_${randomBytes(SECRET_BYTES).toString('base64')}`;
      const rule = await store.insert(ruleTable, { ...fields, ...sealReceiver(vault, { url: webhook.url, secret }) });
      return { ...rule, secret: webhook.secret ? null : secret };
    }),
    serveUpdate(actionRuleOperations.update, ruleTable, ({ webhook = {}, ...changes }) => {
      checkFilter(changes.filter);
      return { ...changes, ...sealReceiver(vault, webhook) };
    }),
    // The record consumer cancels its actions, since that is also what creates them.
    serveDelete(actionRuleOperations.delete, ruleTable),
  ];
}
