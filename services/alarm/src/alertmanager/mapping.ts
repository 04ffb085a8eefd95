import { createHash } from 'node:crypto';
import { type Alarm, type Alert, MAX_LABELS, Severity } from '@fleetglass/contracts';
import type { Episode } from '../raised/episode.ts';
import type { Raised } from '../raised/store.ts';

const MAX_NAME_LENGTH = 128;
const MAX_LABEL_LENGTH = 256;
const MAX_MESSAGE_LENGTH = 2048;

const OTHER_SEVERITIES = new Map<string, Alarm['severity']>([
  ['none', 'info'],
  ['low', 'info'],
  ['minor', 'average'],
  ['medium', 'average'],
  ['error', 'high'],
  ['major', 'high'],
  ['page', 'critical'],
  ['fatal', 'critical'],
]);

/** An alarm matters more than the last characters of a text. */
function clip(text: string, maxLength: number): string {
  return text.slice(0, maxLength).replaceAll('\0', '\uFFFD').toWellFormed();
}

/** The names that its component may have, best first. */
export function componentNames({ labels }: Alert): string[] {
  if (labels.component) return [labels.component];
  return [labels.instance?.replace(/:\d{1,5}$/, ''), labels.host].flatMap((name) => name || []);
}

/** The sender chooses the fingerprint, so the key also has the names: an alert about one thing never meets another's. */
function keyOf(alert: Alert): string {
  return createHash('sha256')
    .update(JSON.stringify([alert.fingerprint, componentNames(alert)]))
    .digest('base64url');
}

export function raisedBy(alert: Alert): Raised {
  const { labels } = alert;
  const { summary, description, message } = alert.annotations ?? {};
  const rule = clip(labels.alertname || 'alertmanager', MAX_NAME_LENGTH);
  const severity = labels.severity?.toLowerCase() ?? '';
  return {
    source: 'alertmanager',
    dedup_key: keyOf(alert),
    rule,
    instance: labels.instance ? clip(labels.instance, MAX_NAME_LENGTH) : null,
    severity: Severity.safeParse(severity).data ?? OTHER_SEVERITIES.get(severity) ?? 'warning',
    message: clip(summary || description || message || rule, MAX_MESSAGE_LENGTH),
    labels: Object.fromEntries(
      Object.entries(labels)
        .slice(0, MAX_LABELS)
        .map(([name, value]) => [clip(name, MAX_NAME_LENGTH), clip(value, MAX_LABEL_LENGTH)]),
    ),
  };
}

/** A firing alert's `endsAt` is the zero time, or only when it would time out. */
export function episodeOf({ status, startsAt, endsAt }: Alert, nowMs: number): Episode {
  const startMs = Date.parse(startsAt);
  if (status === 'firing') return { startMs, endMs: null };
  const endMs = Date.parse(endsAt ?? '');
  return { startMs, endMs: endMs > 0 ? endMs : nowMs };
}
