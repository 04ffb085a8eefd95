import {
  Alert,
  AlertNotification,
  ApiError,
  alertmanagerOperations,
  componentReplica,
  MAX_ALERTS,
  MAX_FUTURE_MS,
  type OutputOf,
  type Place,
  parseInput,
  parseJsonObject,
  type Rejection,
} from '@fleetglass/contracts';
import { type Caller, type Handler, mutation, type ServiceContext } from '@fleetglass/runtime';
import { alarmTable } from '../alarms/store.ts';
import type { Episode } from '../raised/episode.ts';
import { latestRaised, lockRaised, type Raised, reportRaised } from '../raised/store.ts';
import { componentNames, episodeOf, raisedBy } from './mapping.ts';

const { push } = alertmanagerOperations;

type Refusal = Omit<Rejection, 'index'>;
type Report = { raised: Raised; episode: Episode; names: string[] };

function readAlert(sent: unknown, nowMs: number): Report | Refusal {
  const { data: alert, error } = Alert.safeParse(sent);
  if (!alert) {
    const [issue] = error.issues;
    return { code: 'invalid_alert', detail: `${String(issue?.path[0] ?? 'alert')}: ${issue?.message}` };
  }
  const episode = episodeOf(alert, nowMs);
  if (episode.startMs > nowMs + MAX_FUTURE_MS)
    return { code: 'future_timestamp', detail: 'startsAt: is over 10 minutes in the future' };
  // A resolution is kept whatever its sender's clock says, since it may never be sent again.
  if (episode.endMs !== null && episode.endMs > nowMs + MAX_FUTURE_MS) episode.endMs = nowMs;
  return { raised: raisedBy(alert), episode, names: componentNames(alert) };
}

/** As for samples, a component that the caller cannot read is answered as one that does not exist. */
function refusalAt(caller: Caller, place: Place): Refusal | undefined {
  if (caller.scope('alertmanager:push').allows(place)) return undefined;
  return place.component_id && caller.scope('component:read').allows(place)
    ? { code: 'forbidden', detail: 'You may not push alerts for this component.' }
    : { code: 'unknown_component', detail: 'There is no such component.' };
}

export function alertmanagerHandler({ model, log }: ServiceContext): Handler {
  const components = model.of(componentReplica);
  return mutation(push, async (_, { store, caller, body }) => {
    const { alerts } = parseInput(AlertNotification, body && parseJsonObject(body.bytes));
    if (alerts.length > MAX_ALERTS)
      throw new ApiError(
        'too_large',
        `A notification takes up to ${MAX_ALERTS} alerts, and this has ${alerts.length}.`,
      );
    const reports = alerts.map((alert) => readAlert(alert, Date.now()));
    await lockRaised(store);
    const keys = reports.flatMap((report) => ('raised' in report ? report.raised.dedup_key : []));
    const latestByKey = await latestRaised(store, 'alertmanager', keys);

    const reply: OutputOf<typeof push> = { accepted: 0, unmatched: 0, rejected: [] };
    for (const [index, report] of reports.entries()) {
      if ('code' in report) {
        reply.rejected.push({ index, ...report });
        continue;
      }
      const { raised, episode, names } = report;
      const latest = latestByKey.get(raised.dedup_key);
      const [component] = names.flatMap((name) => components.find(caller.tenantId, name) ?? []);
      const owner = { component: component?.name ?? null, component_id: component?.id ?? null };
      // An open alarm stays where it was opened, even if its labels name another component by now, or none.
      const standing = latest?.status === 'open' ? [alarmTable.placement.of(latest)] : [];
      const isNew = !latest || episode.startMs > Date.parse(latest.opened_at);
      const places = isNew || standing.length === 0 ? [{ component_id: owner.component_id }, ...standing] : standing;
      const [refusal] = places.flatMap((place) => refusalAt(caller, place) ?? []);
      if (refusal) {
        reply.rejected.push({ index, ...refusal });
        continue;
      }
      const after = await reportRaised(store, latest, { ...raised, ...owner }, episode);
      if (after) latestByKey.set(raised.dedup_key, after);
      reply[after?.component_id ? 'accepted' : 'unmatched']++;
    }
    // Alertmanager does not read the reply, so this is where an operator finds out.
    const [first] = reply.rejected;
    if (first)
      log.warn({ principal: caller.principal.name, count: reply.rejected.length, first }, 'alerts were rejected');
    return reply;
  });
}
