import { ApiError, type ParameterValue, type Settings } from '@fleetglass/contracts';
import { mergePatch, type WriteStore } from '@fleetglass/runtime';
import { secrets } from '../secrets/table.ts';

export interface SettingChanges {
  variables?: Record<string, ParameterValue | null> | undefined;
  secrets?: Record<string, string | null> | undefined;
}

/** The refusal does not quote the name, in case the password itself was sent. */
async function secretIds(
  store: WriteStore,
  names: Record<string, string | null>,
): Promise<Record<string, string | null>> {
  const ids: Record<string, string | null> = {};
  for (const [key, name] of Object.entries(names)) {
    const secret = name === null ? null : await store.findHeld(secrets, name);
    if (secret === undefined)
      throw ApiError.onField(
        'unknown_reference',
        `secrets.${key}`,
        'must be the name of a secret. Create one with POST /secrets',
      );
    ids[key] = secret?.id ?? null;
  }
  return ids;
}

/** Replaces `variables` and `secrets` in the fields with the columns that they lead to. */
export async function withSettings<Fields extends SettingChanges>(
  { variables, secrets: names, ...fields }: Fields,
  store: WriteStore,
  before?: Settings,
): Promise<Omit<Fields, keyof SettingChanges> & Partial<Omit<Settings, 'labels'>>> {
  return {
    ...fields,
    variables: variables && mergePatch('variables', before?.variables ?? {}, variables),
    secret_ids: names && mergePatch('secrets', before?.secret_ids ?? {}, await secretIds(store, names)),
  };
}
