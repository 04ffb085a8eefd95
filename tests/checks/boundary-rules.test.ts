import { boundaryFaults } from './boundary-rules.ts';

test.each([
  ['services/alarm/src/a.ts', "import { x } from '@fleetglass/telemetry';", 1],
  ['services/alarm/src/a.ts', "import type { X } from '../../telemetry/src/service.ts';", 1],
  ['services/alarm/src/a.ts', "await import('@fleetglass/view')", 1],
  ['services/runtime/src/a.ts', "export * from '@fleetglass/alarm';", 1],
  ['contracts/src/a.ts', "import '@fleetglass/runtime';", 1],
  ['gateway/server/src/a.ts', "import postgres from 'postgres';\nimport { x } from '@fleetglass/runtime';", 2],
  ['services/alarm/src/rules/a.ts', "import { x } from '@fleetglass/contracts/bus';\nimport { y } from '../b.ts';", 0],
  ['deploy/launcher/src/a.ts', "import { x } from '@fleetglass/alarm';", 0],
])('%s with %j has %i faults', (file, source, count) => {
  expect(boundaryFaults(file, source)).toHaveLength(count);
});
