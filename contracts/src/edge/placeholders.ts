export interface Placeholder {
  /** Such as `inputs.host`. */
  path: string;
  /** Its offset in the template. */
  position: number;
}

/** The literal pieces and placeholders of a template, in order. No literal piece is empty. */
export function templateParts(template: string): (string | Placeholder)[] {
  const parts: (string | Placeholder)[] = [];
  let end = 0;
  for (const { 0: whole, 1: inside = '', index } of template.matchAll(/\{\{([^{}]*)\}\}/g)) {
    parts.push(template.slice(end, index), { path: inside.trim(), position: index });
    end = index + whole.length;
  }
  return [...parts, template.slice(end)].filter((part) => part !== '');
}
