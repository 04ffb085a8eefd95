import { ApiError, identityProviderOperations as operations } from '@fleetglass/contracts';
import {
  type Handler,
  refuseIfInUse,
  type ServiceContext,
  serveCreate,
  serveDelete,
  serveReads,
  serveUpdate,
  type WriteCall,
} from '@fleetglass/runtime';
import { groups, type ProviderRow, principals, providers } from '../tables.ts';

export const CLIENT_SECRET_PURPOSE = 'identity provider';

function checkIssuer(issuer: string): void {
  const { protocol, hostname, username, search } = new URL(issuer);
  if (username || search) throw ApiError.onField('unacceptable', 'issuer', 'must have no user name and no query');
  if (protocol !== 'https:' && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)) {
    throw ApiError.onField('unacceptable', 'issuer', 'must use https, unless it is on loopback');
  }
}

export function providerHandlers({ vault, grants }: ServiceContext): Handler[] {
  /** Whoever shapes a provider decides who joins its groups, and so must hold what those hold. */
  const demandGroups = ({ caller }: WriteCall, mappings: ProviderRow['mappings']): void => {
    for (const { group_id } of mappings) caller.demandAll(grants.holdings(group_id), 'let a provider fill this group');
  };
  const mappingsOf = async (
    call: WriteCall,
    wanted: ProviderRow['groups'] | undefined,
  ): Promise<ProviderRow['mappings'] | undefined> => {
    if (!wanted) return undefined;
    const mappings = await Promise.all(
      wanted.map(async ({ claim, group }, index) => ({
        claim,
        group_id: (await call.store.referenced(groups, `groups.${index}.group`, group)).id,
      })),
    );
    demandGroups(call, mappings);
    return mappings;
  };

  return [
    ...serveReads(operations, providers),
    serveCreate(operations.create, providers, async ({ client_secret, groups: wanted, ...fields }, call) => {
      checkIssuer(fields.issuer);
      return {
        ...fields,
        sealed_secret: vault.seal(CLIENT_SECRET_PURPOSE, client_secret),
        mappings: await mappingsOf(call, wanted),
      };
    }),
    serveUpdate(operations.update, providers, async ({ client_secret, groups: wanted, ...fields }, call, before) => {
      demandGroups(call, before.mappings);
      return {
        ...fields,
        sealed_secret: client_secret && vault.seal(CLIENT_SECRET_PURPOSE, client_secret),
        mappings: await mappingsOf(call, wanted),
      };
    }),
    serveDelete(operations.delete, providers, async ({ id, name }, { store }) => {
      refuseIfInUse(`The provider "${name}"`, [await store.usage(principals, (sql) => sql`t.provider_id = ${id}`)]);
    }),
  ];
}
