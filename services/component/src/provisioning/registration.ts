import { ApiError, provisioningTokenOperations, type Registration, resolveInputs } from '@fleetglass/contracts';
import {
  causeOf,
  componentFacts,
  type Fleet,
  fromNode,
  type Handler,
  hashToken,
  type ServiceContext,
  type WriteStore,
} from '@fleetglass/runtime';
import { bind, demandInputs } from '../components/binding.ts';
import { type ComponentRow, components } from '../components/table.ts';
import { types } from '../types/table.ts';
import { type ProvisioningTokenRow, provisioningTokens } from './table.ts';

function demandUsable({ expires_at, uses, max_uses }: ProvisioningTokenRow): void {
  if (Date.parse(expires_at) <= Date.now())
    throw new ApiError('forbidden', `The provisioning token expired at ${expires_at}.`);
  if (uses >= (max_uses ?? Infinity)) throw new ApiError('forbidden', 'The provisioning token has been used up.');
}

/** The worklist would hand the node any secret that it named. The answer is the same whether the secret exists or not. */
async function refuseSecrets(store: WriteStore, { type, inputs = {} }: Registration): Promise<void> {
  const parameters = type === undefined ? {} : (await store.held(types, 'type', type)).inputs;
  const violations = Object.keys(inputs)
    .filter((name) => parameters[name]?.type === 'secret')
    .map((name) => ({ field: `inputs.${name}`, message: 'is a secret, which only an operator can give, with :apply' }));
  if (violations.length > 0) throw ApiError.onFields('unacceptable', violations);
}

/** The node chooses the type and the labels, and so could choose which of the secrets that are handed down it gets. */
function refuseInheritedSecrets({ data }: Fleet, component: ComponentRow): void {
  const { secretIds } = resolveInputs(
    data.type(component.type_id)?.inputs ?? {},
    componentFacts(data, component).layers,
  );
  if (Object.keys(secretIds).length === 0) return;
  throw ApiError.onField(
    'unacceptable',
    'type',
    'would be given a secret here. Register without it, and have an operator use :apply',
  );
}

async function register(
  fleet: Fleet,
  store: WriteStore,
  nodeId: string,
  registration: Registration,
): Promise<ComponentRow & { created: boolean }> {
  const { name, type, inputs, labels } = registration;
  const [token] = await store.lockAll(provisioningTokens, (sql) => sql`t.hash = ${hashToken(registration.token)}`);
  if (!token || (token.node_id ?? nodeId) !== nodeId)
    throw new ApiError('forbidden', 'This is not a provisioning token that this node may use.');
  // A node repeats its registrations at each start, also long after the token has run out.
  const [own] = await store.select(
    components,
    (sql) => sql`lower(t.name) = ${name.toLowerCase()} and t.node_id = ${nodeId}`,
  );
  if (own) return { ...own, created: false };

  demandUsable(token);
  await refuseSecrets(store, registration);
  const placement = { location_id: token.location_id, node_id: nodeId };
  const bound = await bind(store, type, inputs);
  const component = await store.insert(components, {
    name,
    labels,
    ...placement,
    ...bound.binding,
  });
  demandInputs(fleet, component, bound);
  refuseInheritedSecrets(fleet, component);
  await store.update(provisioningTokens, token, { uses: token.uses + 1 }, 'used');
  return { ...component, created: true };
}

export function registrationHandler({ unscoped, fleet }: ServiceContext): Handler {
  return fromNode(provisioningTokenOperations.register, (registration, call) => {
    const { id, name, tenant_id } = call.node;
    // No principal's name can hold a colon.
    const cause = { ...causeOf(call), actor: { id, name: `node:${name}` } };
    return unscoped.transact(cause, (transaction) => register(fleet, transaction.storeIn(tenant_id), id, registration));
  });
}
