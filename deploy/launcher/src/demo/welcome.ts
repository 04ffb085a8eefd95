import { CAMPUS } from './campus.ts';
import { openingFaults } from './faults.ts';

/** Follows the welcome of `up`, which has set the variables that these commands read. */
export function demoWelcome({ rooms, devices }: { rooms: number; devices: number }): string {
  const curl = (path: string): string =>
    `curl -H "Authorization: Bearer $FLEETGLASS_TOKEN" "$FLEETGLASS_URL/api/v1${path}"`;
  return `
The demo campus is ready: ${rooms} rooms and ${devices} devices, all simulated, with names that start with "demo-".

See which rooms are not working and why, and reboot a frozen display:
  ${curl('/views/fleet-health:run?kind=system')}
  ${curl(`/views/why:run?location=${CAMPUS}`)}
  ${curl(`/components/${openingFaults.display}:command`)} \\
    -H 'Content-Type: application/json' -d '{"command": "reboot", "wait": "5s"}'`;
}
