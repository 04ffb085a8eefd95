import { durationMs } from '@fleetglass/contracts';
import { identityService } from '@fleetglass/identity';
import type { Service } from '@fleetglass/runtime';
import type { Settings } from './settings/resolve.ts';
import { parseTokens } from './settings/tokens.ts';

export function configuredIdentity(settings: Settings): Service {
  const admin = settings.admin_token ? [{ principal: 'admin', token: settings.admin_token }] : [];
  return identityService({
    firstTenantId: settings.first_tenant_id,
    accessTokenTtlMs: durationMs(settings.access_token_ttl),
    deploymentTokens: [...admin, ...parseTokens(settings.tokens ?? '')],
  });
}
