import protobuf from 'protobufjs';
import snappy from 'snappyjs';

const { root } = protobuf.parse(`
  syntax = "proto3";
  message WriteRequest { repeated TimeSeries timeseries = 1; repeated Metadata metadata = 3; }
  message Metadata { int32 type = 1; string metric_family_name = 2; string help = 4; }
  message TimeSeries { repeated Label labels = 1; repeated Sample samples = 2; repeated Histogram histograms = 4; }
  message Label { string name = 1; string value = 2; }
  message Sample { double value = 1; int64 timestamp = 2; }
  message Histogram { uint64 count_int = 1; double sum = 3; repeated sint64 positive_deltas = 12; int64 timestamp = 15; }
  message Status { string message = 2; }
  message ExportResponse { PartialSuccess partial_success = 1; }
  message PartialSuccess { int32 rejected_data_points = 1; string error_message = 2; }`);

export const encode = (type, message) => Buffer.from(root.lookupType(type).encode(message).finish());
export const decode = (type, bytes) => root.lookupType(type).toObject(root.lookupType(type).decode(bytes));

/** `samples` are pairs of time and value. */
export const timeSeries = (labels, samples = []) => ({
  labels: Object.entries(labels).map(([name, value]) => ({ name, value })),
  samples: samples.map(([timestamp, value]) => ({ timestamp, value })),
});

export const writeRequest = (...timeseries) => snappy.compress(encode('WriteRequest', { timeseries }));

export const attributes = (values) =>
  Object.entries(values).map(([key, value]) => ({
    key,
    value: typeof value === 'string' ? { stringValue: value } : value,
  }));

export const exportRequest = (resource, ...metrics) => ({
  resourceMetrics: [{ resource: { attributes: attributes(resource) }, scopeMetrics: [{ metrics }] }],
});

/** Each posts a body to a protocol's route, with the headers that its senders set. */
export function sendersTo(url, token) {
  const sender =
    (path, usual) =>
    async (body, headers = {}, query = '') => {
      const response = await fetch(url + path + query, { method: 'POST', body, headers: { ...usual, ...headers } });
      const bytes = Buffer.from(await response.arrayBuffer());
      return { status: response.status, headers: response.headers, bytes, text: bytes.toString() };
    };
  const proto = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/x-protobuf' };
  return {
    prometheus: sender('/api/v1/write', { ...proto, 'Content-Encoding': 'snappy' }),
    influx: sender('/api/v2/write', { Authorization: `Token ${token}`, 'Content-Type': 'text/plain; charset=utf-8' }),
    otlpProto: sender('/v1/metrics', proto),
    otlpJson: sender('/v1/metrics', { ...proto, 'Content-Type': 'application/json' }),
  };
}
