import type { Parameter, TypeDefinition } from '@fleetglass/contracts';

export type ShippedType = TypeDefinition & { name: string; label: string };

export const hostInput: Parameter = { type: 'string', label: 'Host name or IP address' };

export function portInput(port: number): Parameter {
  return { type: 'integer', default: port, min: 1, max: 65_535 };
}

export const endpoint = { host: '{{ inputs.host }}', port: '{{ inputs.port }}' };
