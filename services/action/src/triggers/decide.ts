import { type ActionRule, type Alarm, isHistory } from '@fleetglass/contracts';
import type { ActionRow } from '../actions/store.ts';

/** One record about an alarm. */
export interface Notice {
  event: 'opened' | 'confirmed' | 'resolved';
  tenantId: string;
  /** When the server recorded it. */
  at: string;
  alarm: Alarm;
  cause: ActionRow['cause'];
}

export interface Trigger extends Pick<ActionRule, 'id' | 'name' | 'on' | 'created_at'> {
  tenant_id: string;
  matches(alarm: Alarm): boolean;
}

/** What earlier records have left, for the alarms at hand. */
export interface Memory {
  /** By alarm id. */
  held: ReadonlyMap<string, Notice>;
  /** Which rules have been told of which openings. */
  told: readonly { alarm: string; rule_id: string }[];
}

export interface Firing {
  rule: Trigger;
  transition: 'opened' | 'resolved';
  notice: Notice;
}

function wasHistory(time: string | null, { created_at }: Alarm): boolean {
  return time !== null && isHistory(Date.parse(time), Date.parse(created_at));
}

/** Which rules fire for these records, and which openings are held back afterwards. */
export function decide(
  rules: readonly Trigger[],
  memory: Memory,
  notices: readonly Notice[],
): { firings: Firing[]; held: Map<string, Notice> } {
  const held = new Map(memory.held);
  const told = new Set(memory.told.map(({ alarm, rule_id }) => `${alarm} ${rule_id}`));
  const firings: Firing[] = [];

  const announce = (transition: Firing['transition'], notice: Notice): void => {
    const { alarm } = notice;
    const isNews = !wasHistory(alarm.resolved_at, alarm);
    for (const rule of rules) {
      if (rule.tenant_id !== notice.tenantId || !rule.on.includes(transition)) continue;
      const pair = `${alarm.id} ${rule.id}`;
      // Whoever was told of the opening hears of the resolution, whatever the filter says by then.
      if (!told.has(pair) && !(isNews && rule.created_at <= notice.at && rule.matches(alarm))) continue;
      told.add(pair);
      firings.push({ rule, transition, notice });
    }
  };

  for (const notice of notices) {
    const { event, alarm } = notice;
    if (event === 'opened') {
      if (wasHistory(alarm.opened_at, alarm)) held.set(alarm.id, notice);
      else announce('opened', notice);
      continue;
    }
    const opening = held.get(alarm.id);
    held.delete(alarm.id);
    if (opening && !wasHistory(alarm.resolved_at, alarm)) announce('opened', opening);
    if (event === 'resolved') announce('resolved', notice);
  }
  return { firings, held };
}
