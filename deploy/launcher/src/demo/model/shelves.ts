import {
  alarmRuleOperations,
  calcRuleOperations,
  componentOperations,
  componentTypeOperations,
  groupOperations,
  type ListInput,
  locationOperations,
  MAX_PAGE_SIZE,
  nodeOperations,
  type Operation,
  secretOperations,
  systemOperations,
  type Target,
} from '@fleetglass/contracts';
import { z } from 'zod';
import type { Call } from '../api.ts';
import { CAMPUS, type Campus, NODE } from '../campus.ts';
import type { Inputs } from '../wiring/start.ts';
import { componentsOf, groups, locationsOf, SECRET, systemsOf } from './fleet.ts';
import { alarmRules, calcRules } from './rules.ts';
import { named, PREFIX } from './thing.ts';
import { demoTypes } from './types.ts';

interface Operations<Create extends z.ZodObject = z.ZodObject> {
  create: Operation<Create>;
  list: Operation<typeof ListInput>;
  delete: Operation<typeof Target>;
}

/** The things of one resource that the campus has. */
export interface Shelf {
  operations: Operations;
  wanted: { name: string }[];
}

function shelf<Create extends z.ZodObject>(
  operations: Operations<Create>,
  wanted: (NoInfer<z.input<Create>> & { name: string })[],
): Shelf {
  return { operations, wanted };
}

/** Each refers only to those before it. */
export function shelvesOf(campus: Campus, inputs: Inputs, password: string): Shelf[] {
  return [
    shelf(locationOperations, locationsOf(campus)),
    shelf(secretOperations, [{ ...named(SECRET, 'Password of the devices'), location: CAMPUS, value: password }]),
    shelf(nodeOperations, [{ ...named(NODE, 'Node of the demo campus'), location: CAMPUS }]),
    shelf(componentTypeOperations, demoTypes),
    shelf(componentOperations, componentsOf(campus, inputs)),
    shelf(systemOperations, systemsOf(campus)),
    shelf(groupOperations, groups),
    shelf(calcRuleOperations, calcRules),
    shelf(alarmRuleOperations, alarmRules),
  ];
}

const Found = z.looseObject({ id: z.string(), name: z.string(), label: z.string().nullable() });
export type Found = z.output<typeof Found>;
const Page = z.object({ items: z.array(Found), next_page_token: z.string() });

/** All that have the demo's prefix, whoever made them, by name in lower case. */
export async function findAll(call: Call, { list }: Pick<Operations, 'list'>): Promise<Map<string, Found>> {
  const found = new Map<string, Found>();
  const filter = `name.lowerAscii().startsWith('${PREFIX}')`;
  let page_token = '';
  do {
    const page = Page.parse(await call(list, { filter, page_size: MAX_PAGE_SIZE, page_token }));
    for (const item of page.items) found.set(item.name.toLowerCase(), item);
    page_token = page.next_page_token;
  } while (page_token);
  return found;
}
