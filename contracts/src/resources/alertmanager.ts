import { z } from 'zod';
import { Empty, TimeInput, text } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import { Rejection } from './telemetry.ts';

export const MAX_ALERTS = 2000;

const Pairs = z.record(z.string(), z.string());

export const Alert = z.object({
  status: z.enum(['firing', 'resolved']),
  labels: Pairs,
  annotations: Pairs.nullish(),
  startsAt: TimeInput,
  endsAt: TimeInput.nullish(),
  fingerprint: text(128).min(1),
});
export type Alert = z.output<typeof Alert>;

/** Each alert is checked by itself, so that one bad alert does not refuse the rest. */
export const AlertNotification = z.object({ version: z.literal('4').optional(), alerts: z.array(z.unknown()) });

const EXAMPLE = {
  version: '4',
  alerts: [
    {
      status: 'firing',
      labels: { alertname: 'AmplifierHot', component: 'amp-1', severity: 'critical' },
      annotations: { summary: 'It is at 70 degrees.' },
      startsAt: '2026-01-05T10:00:00Z',
      endsAt: '0001-01-01T00:00:00Z',
      fingerprint: '5ef77f1f8a3ecaa4',
    },
  ],
};

export const alertmanagerOperations = {
  push: defineOperation({
    name: 'alertmanager.push',
    service: 'alarm',
    summary: "Take Alertmanager's webhook as alarms",
    description: 'Bad alerts are reported by index and the rest are kept. Repeats change nothing.',
    kind: 'mutation',
    access: 'operator',
    input: Empty,
    raw: {
      description: "Version 4 of Alertmanager's webhook payload. Fields that are not needed are ignored.",
      mediaTypes: ['application/json'],
      encodings: ['identity'],
      example: {
        mediaType: 'application/json',
        encoding: 'identity',
        bytes: new TextEncoder().encode(JSON.stringify(EXAMPLE)),
      },
    },
    output: z.object({
      accepted: z.int().describe('The alerts that are about a component.'),
      unmatched: z.int().describe('Those that match no component, and are kept as alarms without one.'),
      rejected: z.array(
        Rejection.extend({
          code: z.string().describe('`invalid_alert`, `future_timestamp`, `unknown_component` or `forbidden`.'),
        }),
      ),
    }),
    errors: ['too_large'],
    http: { method: 'POST', path: '/alertmanager:push' },
    example: {},
  }),
};
