import type { ServiceContext } from '@fleetglass/runtime';
import type { ComputedView } from '../views/declaration.ts';
import { fleetHealthView } from './fleet-health.ts';
import { transitionsView, uptimeView } from './history.ts';
import { healthSource } from './source.ts';
import { whyView } from './why.ts';

export function healthViews(context: ServiceContext): ComputedView[] {
  const [source, { sql }] = [healthSource(context), context.unscoped];
  return [fleetHealthView(source), whyView(source), uptimeView(source, sql), transitionsView(source, sql)];
}
