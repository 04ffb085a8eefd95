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

export function isInput(part: string | Placeholder | undefined): boolean {
  return typeof part === 'object' && part.path.startsWith('inputs.');
}

/** Such a template leaves the whole setting, structure and all, to whoever configures the component. */
export function isWholeInput(template: string): boolean {
  const parts = templateParts(template);
  return parts.length === 1 && isInput(parts[0]);
}
