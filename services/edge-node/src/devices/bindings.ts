import { isIPv6 } from 'node:net';
import { type ParameterValue, type ParameterValues, templateParts } from '@fleetglass/contracts';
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

  constructor(scopes: Record<string, ParameterValues>) {
    for (const [scope, values] of Object.entries(scopes)) {
      for (const [name, value] of Object.entries(values)) this.#values.set(`${scope}.${name}`, value);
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
