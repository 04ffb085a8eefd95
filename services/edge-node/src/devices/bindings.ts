import { isIPv6 } from 'node:net';
import { isWholeInput, type ParameterValue, templateParts } from '@fleetglass/contracts';
import { DeviceError } from './device-error.ts';

export type Setting = ParameterValue | undefined;

/** Makes a value fit for its place after `before`, or calls `refuse` with what it may not hold. */
export type Escape = (value: string, refuse: (reason: string) => never, before: string) => string;

export const withoutControls: Escape = (value, refuse) =>
  /[\p{Cc}\u2028\u2029]/u.test(value) ? refuse('cannot hold a line break or other control character') : value;

export function invalidInput(subject: string, reason: string): DeviceError {
  return new DeviceError('invalid_input', `${subject} ${reason}`);
}

export function required<T>(name: string, value: T | undefined): T {
  if (value === undefined) throw invalidInput(name, 'has no value');
  return value;
}

/**
 * Fills in a request's settings. A value is put in once and never read as a template. A setting that names an absent
 * value is undefined. No refusal quotes a value.
 */
export class Bindings {
  readonly #values = new Map<string, ParameterValue>();

  constructor(scopes: Record<string, Record<string, unknown>>) {
    for (const [scope, values] of Object.entries(scopes)) {
      for (const [name, value] of Object.entries(values)) {
        const path = `${scope}.${name}`;
        if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
          this.#values.set(path, value);
        else if (typeof value === 'bigint') this.#values.set(path, Number(value));
        else if (value !== null && value !== undefined)
          throw invalidInput(path, 'must be text, a number, true or false');
      }
    }
  }

  text(setting: Setting, escaped: Escape = (value) => value): string | undefined {
    if (typeof setting !== 'string') return setting?.toString();
    let text = '';
    for (const part of templateParts(setting)) {
      if (typeof part === 'string') {
        text += part;
        continue;
      }
      const value = this.#values.get(part.path);
      if (value === undefined) return undefined;
      const refuse = (reason: string): never => {
        throw invalidInput(part.path, reason);
      };
      text += escaped(String(value), refuse, text);
    }
    return text;
  }

  /** As `text`, except that an input which is the whole setting brings its own structure. */
  structured(template: string, escaped: Escape): string | undefined {
    return this.text(template, isWholeInput(template) ? withoutControls : escaped);
  }

  /** A body in a format that the driver does not know, where a value is refused if it could end its field. */
  body(template: string | undefined): string | undefined {
    if (template === undefined || templateParts(template).length === 1) return this.text(template);
    return this.text(template, (value, refuse, before) =>
      /["'\\<>&,;=[\]{}]/.test(value)
        ? refuse('cannot hold quotes, brackets or separators inside a text body')
        : withoutControls(value, refuse, before),
    );
  }

  /** A setting that is one placeholder keeps the type of its value. */
  typed(setting: Setting): Setting {
    if (typeof setting !== 'string') return setting;
    const [first, second] = templateParts(setting);
    return typeof first === 'object' && second === undefined ? this.#values.get(first.path) : this.text(setting);
  }

  /** The value with every text in it filled in. A member whose value is absent is left out. */
  json(template: unknown): unknown {
    if (typeof template === 'string') return this.typed(template);
    if (Array.isArray(template)) return template.map((item) => this.json(item)).filter((item) => item !== undefined);
    if (typeof template !== 'object' || template === null) return template;
    return Object.fromEntries(Object.entries(template).map(([key, member]) => [key, this.json(member)]));
  }

  whole(name: string, setting: Setting, min: number, max: number): number | undefined {
    const text = this.text(setting);
    if (text === undefined) return undefined;
    const value = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
    if (!(value >= min && value <= max)) throw invalidInput(name, `must be a whole number from ${min} to ${max}`);
    return value;
  }

  choice<T extends string>(name: string, setting: Setting, choices: readonly T[]): T | undefined {
    const text = this.text(setting);
    const choice = choices.find((candidate) => candidate === text);
    if (text !== undefined && !choice) throw invalidInput(name, `must be one of ${choices.join(', ')}`);
    return choice;
  }

  flag(name: string, setting: Setting): boolean | undefined {
    const choice = this.choice(name, setting, ['true', 'false']);
    return choice && choice === 'true';
  }

  endpoint(request: { host: string; port?: Setting }, defaultPort?: number): Endpoint {
    const host = required('host', this.text(request.host));
    if (!isHost(host)) throw invalidInput('host', 'must be a host name or an IP address');
    return { host, port: required('port', this.whole('port', request.port, 1, 65_535) ?? defaultPort) };
  }
}

export interface Endpoint {
  host: string;
  port: number;
}

export function isHost(text: string): boolean {
  return /^[\w.-]{1,253}$/.test(text) || isIPv6(text);
}
