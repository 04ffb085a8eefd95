/** SQL that turns a column of secret ids by key into the secrets' names by key. */
export function secretNames(column: string): string {
  return `(select coalesce(jsonb_object_agg(entry.key, secret.name), '{}')
           from jsonb_each_text(t.${column}) entry join secrets secret on secret.id = entry.value::uuid)`;
}
