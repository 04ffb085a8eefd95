import type { SampleValue } from '@fleetglass/contracts';
import { type Cause, newId } from '@fleetglass/runtime';
import type { AlarmEvent, NewAlarm } from '../alarms/store.ts';
import type { RuleErrors } from '../rules/store.ts';
import type { Variables } from './transition.ts';
import type { SavedWatch, Watch } from './watches.ts';

/** What evaluation has decided since the last write. */
export class Outcome {
  readonly events: AlarmEvent[] = [];
  /** In the order of their first change, so a watch that replaces one that has ended comes after it. */
  readonly watches = new Set<SavedWatch>();
  readonly errors = new Map<string, RuleErrors>();

  /** Anything else can wait for the checkpoint, because a replay would find it again. */
  get isUrgent(): boolean {
    return this.events.length > 0 || this.errors.size > 0;
  }

  /** Returns the new alarm's id. */
  open({ rule, owner, series }: Watch, atMs: number, value: SampleValue, nowMs: number, cause: Partial<Cause>): string {
    const { key, instance } = series;
    const { id: rule_id, name, severity } = rule.entry;
    const alarm: NewAlarm = {
      id: newId(),
      tenant_id: owner.tenant_id,
      created_at: new Date(nowMs).toISOString(),
      rule: name,
      rule_id,
      component: owner.kind === 'component' ? owner.name : null,
      system: owner.kind === 'system' ? owner.name : null,
      component_id: owner.id,
      key,
      instance: instance || null,
      severity,
      message: rule.message({
        value,
        key,
        instance,
        vars: owner.vars,
        component: shown(owner),
        rule: { name, severity },
      }),
      value,
      opened_at: new Date(atMs).toISOString(),
    };
    this.events.push({ event: 'opened', id: alarm.id, alarm, cause });
    return alarm.id;
  }

  fail(ruleId: string, reason: string): void {
    this.errors.set(ruleId, { count: (this.errors.get(ruleId)?.count ?? 0) + 1, last: reason });
  }
}

/** A template gets no more than a condition does, and so not what the owner's settings have shadowed. */
function shown({ name, label, location, type, node, labels }: Watch['owner']): Variables['component'] {
  return { name, label, location, type, node, labels };
}
