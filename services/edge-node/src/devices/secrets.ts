const MASK = '***';
/** Masking shorter ones would spoil ordinary values. */
const MIN_MASKED_LENGTH = 4;

/** Keeps a component's secrets out of what leaves the node, as a device may repeat what it was sent. */
export class Secrets {
  readonly #forms = new Set<string>();

  constructor(values: string[]) {
    for (const value of values) this.add(value);
  }

  add(secret: string): void {
    if (secret.length < MIN_MASKED_LENGTH) return;
    const inForm = new URLSearchParams({ _: secret }).toString().slice(2);
    for (const form of [secret, JSON.stringify(secret).slice(1, -1), encodeURIComponent(secret.toWellFormed()), inForm])
      this.#forms.add(form);
  }

  /** The text with each secret masked, and fit to be stored. */
  clean(text: string): string {
    const longestFirst = [...this.#forms].sort((a, b) => b.length - a.length);
    const masked = longestFirst.reduce((rest, form) => rest.replaceAll(form, MASK), text);
    return masked.replaceAll('\0', '\ufffd').toWellFormed();
  }
}
