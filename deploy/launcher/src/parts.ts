import type { Service } from '@fleetglass/runtime';
import type { Settings } from './settings/resolve.ts';

/** One line a service. Each is loaded only by a process that runs it. */
export const services: Record<string, (settings: Settings) => Promise<Service>> = {
  identity: async (settings) => (await import('./identity.ts')).configuredIdentity(settings),
  component: async (settings) => (await import('./component.ts')).configuredComponent(settings),
  telemetry: async () => (await import('@fleetglass/telemetry')).telemetryService,
  alarm: async () => (await import('@fleetglass/alarm')).alarmService,
  action: async () => (await import('@fleetglass/action')).actionService,
  view: async () => (await import('@fleetglass/view')).viewService,
  audit: async () => (await import('@fleetglass/audit')).auditService,
};

export const serviceNames: string[] = Object.keys(services);
export const partNames: string[] = [...serviceNames, 'gateway'];
