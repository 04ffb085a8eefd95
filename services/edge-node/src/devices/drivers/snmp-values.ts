import { isUtf8 } from 'node:buffer';
import { isIPv4 } from 'node:net';
import { isOid } from '@fleetglass/contracts';
import snmp, { type Varbind } from 'net-snmp';
import { type Bindings, invalidInput, required } from '../bindings.ts';
import type { RequestOf } from '../driver.ts';

const { ObjectType } = snmp;

/** A value inside an OID is one of its numbers. */
export function oidOf(template: string, bindings: Bindings): string | undefined {
  const oid = bindings.structured(template, (value, refuse) =>
    /^\d+$/.test(value) ? value : refuse('must be one number of an OID'),
  );
  if (oid !== undefined && !isOid(oid)) throw invalidInput('oid', 'must be an OID in numbers');
  return oid?.split('.').map(Number).join('.');
}

export function varbindOf(set: NonNullable<RequestOf<'snmp'>['set']>[number], bindings: Bindings): Varbind | undefined {
  const text = bindings.text(set.value);
  if (text === undefined) return undefined;
  const oid = required('oid', oidOf(set.oid, bindings));
  switch (set.type) {
    case 'string':
      return { oid, type: ObjectType.OctetString, value: text };
    case 'integer':
      return { oid, type: ObjectType.Integer, value: bindings.whole('value', set.value, -(2 ** 31), 2 ** 31 - 1) };
    case 'unsigned':
    case 'timeticks': {
      const type = set.type === 'unsigned' ? ObjectType.Gauge : ObjectType.TimeTicks;
      return { oid, type, value: bindings.whole('value', set.value, 0, 2 ** 32 - 1) };
    }
    case 'oid':
      if (!isOid(text)) throw invalidInput('value', 'must be an OID in numbers');
      return { oid, type: ObjectType.OID, value: text };
    case 'ip_address':
      if (!isIPv4(text)) throw invalidInput('value', 'must be an IPv4 address');
      return { oid, type: ObjectType.IpAddress, value: text };
  }
}

/** Null for an object that the device does not have. Octets that are not text are written as `00:1b:44`. */
export function plainValue({ type, value }: Varbind): unknown {
  if (!Buffer.isBuffer(value)) return value ?? null;
  if (type === ObjectType.Counter64) return Number(BigInt(`0x0${value.toString('hex')}`));
  // Some devices send their C strings whole.
  const text = value.toString().replace(/\0$/, '');
  const isText = type === ObjectType.OctetString && isUtf8(value) && !/[^\P{Cc}\t\r\n]/u.test(text);
  return isText ? text : value.toString('hex').replace(/..(?!$)/g, '$&:');
}
