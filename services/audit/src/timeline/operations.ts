import {
  auditResource,
  type InputOf,
  recordedResources,
  recordStream,
  viewFeedOperations,
} from '@fleetglass/contracts';
import {
  type DelegatedCall,
  type Fragment,
  type Handler,
  onBehalf,
  onComponentOrNode,
  type Placement,
  type ServiceContext,
  type Sql,
  sharedInTenant,
} from '@fleetglass/runtime';
import { entries } from '../entries.ts';
import { type LoggedChange, tell } from './telling.ts';

const CATCH_UP_MS = 500;

type Readable = Placement<never>['readable'];

/** Where a resource is read now. Any other kind is read on its component or node, or else by the whole tenant only. */
const readableByKind: Record<string, Readable> = {
  location: (sql, scope) => sql`t.resource_id = any(${scope.locationIds()}::uuid[])`,
  node: (sql, scope) => sql`t.resource_id = any(${scope.nodeIds()}::uuid[])`,
  group: (sql, scope) => sql`t.resource_id = any(${scope.pickedIds()}::uuid[])`,
  alarm_rule: sharedInTenant.readable,
  component_type: sharedInTenant.readable,
  saved_view: sharedInTenant.readable,
};

function holds(sql: Sql, { scope }: DelegatedCall, permission: string, readable: Readable): Fragment {
  const held = scope(permission);
  if (held.isEmpty) return sql`false`;
  return held.isWholeTenant ? sql`true` : sql`coalesce(${readable(sql, held)}, false)`;
}

function isOfReadable(sql: Sql, call: DelegatedCall): Fragment {
  return recordedResources.reduce(
    (others, { name }) =>
      sql`${others} or (t.resource = ${name} and ${holds(sql, call, `${name}:read`, readableByKind[name] ?? onComponentOrNode.readable)})`,
    sql`false`,
  );
}

function isAbout(sql: Sql, { about, subject }: InputOf<typeof viewFeedOperations.timeline>): Fragment {
  if (about === 'correlation_id') return sql`t.correlation_id = ${subject}`;
  if (about === 'component') return sql`t.component_id = ${subject}`;
  return sql`(t.resource = 'alarm' and t.resource_id = ${subject}) or (t.resource = 'action' and t.after ->> 'alarm' = ${subject})`;
}

/** The log for those who may not read the log: an entry needs the read permission of its own resource. */
export function timelineHandler(context: ServiceContext): Handler {
  return onBehalf(context, viewFeedOperations.timeline, async (input, call) => {
    const { from, to } = input;
    if (!input.page_token) await context.awaitLane(recordStream, 0, CATCH_UP_MS);
    const page = await call.store.listQuery<LoggedChange>(
      'view:run',
      sharedInTenant,
      (sql, inTenant) => {
        const isAudited = holds(sql, call, 'audit:read', entries.placement.readable);
        return {
          rows: sql`
            select t.*, ${isAudited} as is_audited from entries t
            where ${inTenant} and (${isAbout(sql, input)}) and (${isAudited} or ${isOfReadable(sql, call)})
              ${from ? sql`and t.at >= ${new Date(from)}` : sql``} ${to ? sql`and t.at <= ${new Date(to)}` : sql``}`,
          fields: auditResource.fields,
          defaultOrder: 'at',
          key: ['id'],
        };
      },
      input,
      call.pageTokens,
    );
    return { ...page, items: page.items.map((change) => tell(change, context.fleet)) };
  });
}
