import { isRecord } from '@fleetglass/contracts';

const MAX_RESULT_BYTES = 60_000;
const MAX_DETAIL_LENGTH = 1000;
const MASK = '[secret]';

export type Failure = { status: 'failed'; error: { code: string; detail: string } };
export type Outcome = { status: 'done'; result: unknown } | Failure;

export function failure(code: string, detail: string): Failure {
  return { status: 'failed', error: { code, detail } };
}

/** A device may echo a secret, as it is or in the form in which it was sent. */
function maskerOf(secrets: readonly string[]): (text: string) => string {
  const forms = secrets
    .flatMap((secret) => [
      secret,
      encodeURIComponent(secret.toWellFormed()),
      JSON.stringify(secret).slice(1, -1),
      Buffer.from(secret).toString('base64'),
    ])
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
  if (forms.length === 0) return (text) => text;
  const pattern = new RegExp(forms.map((form) => RegExp.escape(form)).join('|'), 'g');
  return (text) => text.replace(pattern, MASK);
}

/** The outcome as it may be stored and sent: without the device's secrets, and of a bounded size. */
export function publishable(outcome: Outcome, secrets: readonly string[]): Outcome {
  const mask = maskerOf(secrets);
  if (outcome.status === 'failed')
    return failure(outcome.error.code, mask(outcome.error.detail).slice(0, MAX_DETAIL_LENGTH).toWellFormed());
  const replacer = (_: string, value: unknown): unknown => {
    if (typeof value === 'string') return mask(value);
    if (typeof value === 'bigint') return replacer('', Number(value));
    if (typeof value === 'number' && secrets.includes(String(value))) return MASK;
    return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [mask(key), item])) : value;
  };
  try {
    const json = JSON.stringify(outcome.result ?? null, replacer);
    if (Buffer.byteLength(json) <= MAX_RESULT_BYTES) return { status: 'done', result: JSON.parse(json) };
  } catch {
    // Nested too deeply. The command has been carried out all the same.
  }
  return { status: 'done', result: { omitted: "The device's reply is too large to keep." } };
}
