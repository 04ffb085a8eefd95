import type { alarmRuleOperations, calcRuleOperations } from '@fleetglass/contracts';
import { CAMPUS, type Kind, NODE } from '../campus.ts';
import { MARK, named, PREFIX, type Wanted } from './thing.ts';
import { typeOf } from './types.ts';

type Rule = Wanted<typeof alarmRuleOperations>;

export function scopeOf(kind?: Kind): string {
  return `'${CAMPUS}' in path && node == '${NODE}'${kind ? ` && type == '${typeOf[kind]}'` : ''}`;
}

function rule(name: string, kind: Kind | undefined, message: string, rest: Omit<Rule, 'name'>): Rule {
  const title = name.replaceAll('-', ' ');
  return {
    ...named(`demo-${name}`, title),
    scope: scopeOf(kind),
    message: `{{ component.name }} ${message} ${MARK}`,
    ...rest,
  };
}

// biome-ignore format: one line a rule
export const alarmRules: Rule[] = [
  rule('display-frozen', 'display', 'has a frozen picture', { key: 'picture', fire: "value == 'frozen'", severity: 'critical' }),
  rule('projector-shut-down', 'projector', 'has shut down over its {{ instance }}', { key: 'error', fire: "value == 'error'", severity: 'critical' }),
  rule('microphone-lost', 'mic', 'has lost its radio link', { key: 'link', fire: "value == 'lost'", severity: 'high' }),
  rule('port-down', 'switch', 'has port {{ instance }} down', { key: 'port_status', fire: "value == 'down'", severity: 'average' }),
  rule('panel-failing', 'panel', 'answers with an error', { key: 'healthy', fire: 'value == false', severity: 'average' }),
  rule('amplifier-hot', 'amplifier', 'is at {{ value }} °C', { key: 'temperature', fire: 'value > vars.max_temperature', for: '30s', severity: 'high' }),
  rule('stale-air', 'climate', 'measures {{ value }} ppm of CO2', { key: 'co2', fire: 'value > vars.max_co2', for: '30s' }),
  rule('voltage-low', 'meter', 'measures {{ value }} V', { key: 'voltage', fire: 'value < 207', clear: 'value > 215' }),
  rule('drifted', undefined, 'does not have its desired {{ instance }}', { key: 'drift', fire: 'value == true', severity: 'info' }),
  rule('unreachable', undefined, 'does not answer', { key: 'reachable', fire: 'value == false', for: '90s', severity: 'high' }),
];

export const calcRules: Wanted<typeof calcRuleOperations>[] = [
  {
    ...named('demo-room-in-use', 'Room in use'),
    owner: 'system',
    scope: `'${CAMPUS}' in path && name.startsWith('${PREFIX}')`,
    key: 'in_use',
    inputs: {
      occupied: { key: 'value', role: 'sensors', reduce: 'any', each: 'value > 0' },
      speech: { key: 'level', role: 'microphones', reduce: 'any', each: 'value > -40' },
    },
    expression: 'occupied || speech',
  },
];
