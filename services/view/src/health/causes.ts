import { compareText } from '@fleetglass/contracts/expressions';
import type { KeyedRow } from '../views/declaration.ts';
import type { Outlook } from './outlook.ts';
import { alarmHealth, countedIn, roleHealth } from './roll-up.ts';
import { type Health, type Kind, type OpenAlarm, shown } from './state.ts';
import { type Subject, subjectsIn } from './subjects.ts';
import { timeOf } from './target.ts';

/** The way down so far: the chain as text, and the last name of each kind. */
type Trail = { chain: string } & Partial<Record<Kind | 'role', string>>;

export interface Inquiry {
  outlook: Outlook;
  seesNode(id: string): boolean;
}

/** A space sorts before any character of a name, so walking in the order of the links gives the order of the chains. */
function extend(trail: Trail, kind: Kind | 'role', name: string): Trail {
  return { ...trail, [kind]: name, chain: `${trail.chain && `${trail.chain} > `}${kind}:${name}` };
}

function inOrder<Link extends { kind?: string; name: string }>(links: readonly Link[]): Link[] {
  return links.toSorted(
    (left, right) => compareText(left.kind ?? '', right.kind ?? '') || compareText(left.name, right.name),
  );
}

function* alarmRows(trail: Trail, alarms: readonly OpenAlarm[]): Generator<KeyedRow> {
  for (const alarm of alarms.toSorted((left, right) => compareText(left.id, right.id))) {
    const { id, opened_at: since, ...rest } = alarm;
    const health = alarmHealth(alarm);
    yield { ...trail, ...rest, rowKey: `${trail.chain} ${id}`, health, cause: 'alarm', alarm_id: id, since };
  }
}

function doubtRow(trail: Trail, cause: string, details: object = {}): KeyedRow {
  return { ...trail, ...details, rowKey: trail.chain, health: 'unknown', cause };
}

/** With `level`, only the alarms that are that bad. */
function* ofComponent({ outlook, seesNode }: Inquiry, id: string, trail: Trail, level?: Health): Generator<KeyedRow> {
  const { alarms, silence, sinceMs } = outlook.stateOf(id);
  yield* alarmRows(
    trail,
    alarms.filter((alarm) => !level || alarmHealth(alarm) === level),
  );
  if (alarms.length > 0 || !silence) return;
  const since = timeOf(sinceMs);
  const node = outlook.fleet.nodes.get(outlook.fleet.components.get(id)?.node_id);
  if (!silence.startsWith('node_')) yield doubtRow(trail, silence, { since });
  else if (node && seesNode(node.id)) yield doubtRow(trail, silence, { since, node: node.name });
  else yield doubtRow(trail, 'silent', { since });
}

function* ofSystem(inquiry: Inquiry, id: string, trail: Trail, level: Health): Generator<KeyedRow> {
  const { outlook } = inquiry;
  yield* alarmRows(
    trail,
    outlook.stateOf(id).alarms.filter((alarm) => alarmHealth(alarm) === level),
  );
  const blamed: (Health | undefined)[] = level === 'unknown' ? ['unknown'] : ['degraded', 'outage'];
  for (const role of inOrder(outlook.fleet.systems.get(id)?.staffing ?? [])) {
    if (roleHealth(role, outlook.memberHealth) !== level) continue;
    const toRole = extend(trail, 'role', role.name);
    const members = role.member_ids
      .filter((memberId) => blamed.includes(outlook.memberHealth(memberId)))
      .flatMap((memberId) => outlook.subject(memberId) ?? []);
    if (members.length === 0) yield doubtRow(toRole, 'too_few_members');
    for (const member of inOrder(members))
      yield* ofComponent(inquiry, member.id, extend(toRole, 'component', member.name));
  }
}

function* walk(
  inquiry: Inquiry,
  subject: Subject,
  above: Trail,
  top: { id: string; level: Health },
): Generator<KeyedRow> {
  const { outlook } = inquiry;
  const trail = extend(above, subject.kind, subject.name);
  if (subject.kind === 'component') return yield* ofComponent(inquiry, subject.id, trail, top.level);
  if (subject.kind === 'system') return yield* ofSystem(inquiry, subject.id, trail, top.level);
  const blamed = subjectsIn(outlook.fleet, subject.id).filter(({ kind, id }) => {
    const { health, counts } = outlook.stateOf(id);
    if (kind === 'location') return counts[top.level] > 0;
    return health === top.level && countedIn(outlook.fleet, id).includes(top.id);
  });
  for (const child of inOrder(blamed)) yield* walk(inquiry, child, trail, top);
}

/** A row for each alarm or silence that gives the subject its state, in the order of their chains. */
export function* causesOf(inquiry: Inquiry, subject: Subject): Generator<KeyedRow> {
  const state = inquiry.outlook.stateOf(subject.id);
  const start = { chain: '' };
  if (state.health === null) yield doubtRow(extend(start, subject.kind, subject.name), 'empty');
  else if (state.health !== 'healthy') yield* walk(inquiry, subject, start, { id: subject.id, level: shown(state) });
}
