import type { ShippedType } from './shipped-type.ts';

export const httpService: ShippedType = {
  name: 'http-service',
  label: 'Web service or device with a status URL',
  inputs: {
    url: { type: 'string' },
    username: { type: 'string', optional: true },
    password: { type: 'secret', optional: true },
    token: { type: 'secret', label: 'Sent as a bearer token', optional: true },
    verify_tls: { type: 'boolean', default: true },
    contains: { type: 'string', label: 'Text that a healthy answer has', default: '' },
  },
  datapoints: {
    healthy: { kind: 'state', label: 'The status is 2xx, and the answer has the text' },
    status_code: { kind: 'metric' },
    latency: { kind: 'metric', unit: 'ms' },
  },
  tasks: [
    {
      name: 'status',
      every: '30s',
      timeout: '10s',
      request: {
        protocol: 'http',
        url: '{{ inputs.url }}',
        username: '{{ inputs.username }}',
        password: '{{ inputs.password }}',
        bearer: '{{ inputs.token }}',
        verify_tls: '{{ inputs.verify_tls }}',
        any_status: true,
      },
      values: {
        healthy: 'reply.status >= 200 && reply.status < 300 && reply.text.contains(inputs.contains)',
        status_code: 'reply.status',
        latency: 'reply.latency_ms',
      },
    },
  ],
  commands: {},
};
