import type { Reply } from './driver.ts';
import type { Secrets } from './secrets.ts';

const MAX_RESULT_BYTES = 16 * 1024;
const MAX_DEPTH = 16;

function cleaned(value: unknown, secrets: Secrets, depth: number): unknown {
  if (typeof value === 'string') return secrets.clean(value);
  if (typeof value !== 'object' || value === null) return value;
  if (depth > MAX_DEPTH) return null;
  if (Array.isArray(value)) return value.map((item) => cleaned(item, secrets, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [secrets.clean(key), cleaned(member, secrets, depth + 1)]),
  );
}

/** A reply as a command's result: without secrets, and with the members that do not fit named in `omitted`. */
export function resultOf(reply: Reply, secrets: Secrets): Reply {
  const result: Reply = {};
  const omitted: string[] = [];
  let freeBytes = MAX_RESULT_BYTES;
  for (const [name, member] of Object.entries(reply)) {
    const value = cleaned(member, secrets, 0);
    const bytes = Buffer.byteLength(JSON.stringify(value));
    if (bytes > freeBytes) {
      omitted.push(name);
      continue;
    }
    result[name] = value;
    freeBytes -= bytes;
  }
  return omitted.length > 0 ? { ...result, omitted } : result;
}
