import { z } from 'zod';
import { text } from './fields.ts';
import type { Operation } from './operation.ts';

export const DEFAULT_PAGE_SIZE = 50;
export const MAX_PAGE_SIZE = 1000;

export const pageFields = {
  page_size: z.int().min(0).optional().describe('50 when absent or 0. Anything above 1,000 counts as 1,000.'),
  page_token: text(8192).optional().describe('The `next_page_token` of the previous page of the same query.'),
};

export const listFields = {
  filter: text(4096).optional().describe("A CEL condition over the items' fields, such as `labels.site == 'hq'`."),
  order_by: text(256).optional().describe('Fields to sort by, such as `severity desc, name`.'),
  ...pageFields,
  fields: text(1024).optional().describe('The fields to return, separated by commas.'),
};

export const ListInput = z.strictObject(listFields);
export type ListInput = z.output<typeof ListInput>;

export interface Page<Item> {
  items: Item[];
  next_page_token: string;
}

export type PageSchema<Item extends z.ZodObject> = z.ZodObject<{
  items: z.ZodArray<Item>;
  next_page_token: z.ZodString;
}>;

export function pageOf<Item extends z.ZodObject>(item: Item): PageSchema<Item> {
  return z.object({ items: z.array(item), next_page_token: z.string().describe('Empty on the last page.') });
}

export function pageSize(input: { page_size?: number | undefined }): number {
  return Math.min(input.page_size || DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE);
}

/** The schema of one item, when the operation is a list. */
export function itemSchemaOf({ output }: Operation): z.ZodObject | undefined {
  const items: unknown = output.shape.items;
  return items instanceof z.ZodArray && items.element instanceof z.ZodObject ? items.element : undefined;
}
