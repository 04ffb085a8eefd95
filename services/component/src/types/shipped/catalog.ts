import { host } from './host.ts';
import { httpService } from './http-service.ts';
import { modbusMeter } from './modbus-meter.ts';
import { mqttSensor } from './mqtt-sensor.ts';
import { pjlinkProjector } from './pjlink-projector.ts';
import type { ShippedType } from './shipped-type.ts';
import { snmpSwitch } from './snmp-switch.ts';

/** Components are bound to these, so a new input needs a default or must be optional. */
export const shippedTypes: ShippedType[] = [host, httpService, modbusMeter, mqttSensor, pjlinkProjector, snmpSwitch];
