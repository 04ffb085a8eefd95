import type { Service } from '@fleetglass/runtime';
import { explainHandler } from './access/explain.ts';
import { grantHandlers } from './access/grants.ts';
import { roleHandlers } from './access/roles.ts';
import { apiKeyHandlers } from './credentials/api-keys.ts';
import { capabilityHandlers } from './credentials/capabilities.ts';
import { checkDeploymentTokens, type DeploymentToken } from './credentials/deployment-tokens.ts';
import { removeExpired } from './credentials/expiry.ts';
import { passwordHandlers } from './passwords/operations.ts';
import { SecretsCheck } from './passwords/secrets-check.ts';
import { totpHandlers } from './passwords/totp.ts';
import { groupHandlers } from './principals/groups.ts';
import { principalHandlers } from './principals/operations.ts';
import { sessionHandlers } from './sessions/operations.ts';
import { Sessions } from './sessions/sessions.ts';
import { providerHandlers } from './sso/providers.ts';
import { ssoHandlers } from './sso/sign-in.ts';
import { apiKeys, capabilities, grants, groups, principals, roles, sessions, signingKeys, tenants } from './tables.ts';
import { bootstrap } from './tenants/bootstrap.ts';
import { localAccessHandlers } from './tenants/local-access.ts';
import { tenantHandlers } from './tenants/operations.ts';

export interface IdentitySettings {
  /** Used only at the very first start. */
  firstTenantId?: string | undefined;
  accessTokenTtlMs?: number | undefined;
  deploymentTokens?: readonly DeploymentToken[] | undefined;
}

export function identityService({
  firstTenantId,
  accessTokenTtlMs = 15 * 60_000,
  deploymentTokens = [],
}: IdentitySettings = {}): Service {
  checkDeploymentTokens(deploymentTokens);
  return {
    name: 'identity',
    migrations: new URL('../migrations/', import.meta.url),
    replicatedTables: [tenants, principals, groups, roles, grants, apiKeys, sessions, signingKeys, capabilities],
    async start(context) {
      const issuer = new Sessions(
        await bootstrap(context, firstTenantId, deploymentTokens),
        context.vault,
        accessTokenTtlMs,
      );
      const secrets = new SecretsCheck(context);
      context.background.every('expiry', 600_000, () => removeExpired(context).then(() => secrets.throttle.prune()));
      return {
        handlers: [
          ...tenantHandlers,
          ...localAccessHandlers(context, secrets.throttle),
          ...principalHandlers(context),
          ...groupHandlers(context),
          ...roleHandlers,
          ...grantHandlers(context.model),
          explainHandler(context),
          ...apiKeyHandlers(context),
          ...capabilityHandlers(context),
          ...sessionHandlers(context, issuer),
          ...passwordHandlers(context, secrets, issuer),
          ...totpHandlers(secrets),
          ...providerHandlers(context),
          ...ssoHandlers(context, issuer),
        ],
      };
    },
  };
}
