import type { ShippedType } from './shipped-type.ts';

export const host: ShippedType = {
  name: 'host',
  label: 'The machine that the node runs on',
  inputs: {},
  datapoints: {
    cpu: { kind: 'metric', unit: '%', label: 'CPU in use' },
    load: { kind: 'metric', label: 'Load average over a minute' },
    memory: { kind: 'metric', unit: '%', label: 'Memory in use' },
    memory_used: { kind: 'metric', unit: 'B' },
    uptime: { kind: 'metric', unit: 's' },
    disk: { kind: 'metric', unit: '%', label: 'Disk space in use' },
    disk_free: { kind: 'metric', unit: 'B' },
  },
  tasks: [
    {
      name: 'resources',
      every: '10s',
      request: { protocol: 'host' },
      values: {
        cpu: 'round(reply.cpu_percent, 1)',
        load: 'round(reply.load_1m, 2)',
        memory: 'round(100 * reply.memory_used_bytes / reply.memory_total_bytes, 1)',
        memory_used: 'reply.memory_used_bytes',
        uptime: 'reply.uptime_s',
      },
      tables: [
        {
          rows: 'reply.disks.filter(disk, disk.total_bytes > 0)',
          instance: 'row.mount',
          values: {
            disk: 'round(100 * row.used_bytes / (row.used_bytes + row.free_bytes), 1)',
            disk_free: 'row.free_bytes',
          },
        },
      ],
    },
  ],
  commands: {},
};
