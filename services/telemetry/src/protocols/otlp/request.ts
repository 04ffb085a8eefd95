import { ApiError, parseJsonObject } from '@fleetglass/contracts';
import protobuf from 'protobufjs';
import { decoding } from '../protobuf.ts';

/** An empty message takes two bytes and becomes an object, so the limit on bytes alone would not bound memory. */
const MAX_MESSAGES = 1_000_000;
const MAX_FIELDS = 2 * MAX_MESSAGES;

/** The fields of OTLP's metrics that are read here. Decoded, they have the names that they have in OTLP's JSON. */
const SCHEMA = `
  syntax = "proto3";
  message Request { repeated ResourceMetrics resource_metrics = 1; }
  message ResourceMetrics { Resource resource = 1; repeated ScopeMetrics scope_metrics = 2; }
  message Resource { repeated KeyValue attributes = 1; }
  message ScopeMetrics { Scope scope = 1; repeated Metric metrics = 2; }
  message Scope { string name = 1; repeated KeyValue attributes = 3; }
  message KeyValue { string key = 1; AnyValue value = 2; }
  message AnyValue {
    oneof value {
      string string_value = 1; bool bool_value = 2; int64 int_value = 3; double double_value = 4;
      ArrayValue array_value = 5; KeyValueList kvlist_value = 6; bytes bytes_value = 7;
    }
  }
  message ArrayValue { repeated AnyValue values = 1; }
  message KeyValueList { repeated KeyValue values = 1; }
  message Metric {
    string name = 1;
    oneof data {
      Gauge gauge = 5; Sum sum = 7; Histogram histogram = 9; Exponential exponential_histogram = 10; Summary summary = 11;
    }
  }
  message Gauge { repeated NumberPoint data_points = 1; }
  message Sum { repeated NumberPoint data_points = 1; int32 aggregation_temporality = 2; }
  message Histogram { repeated HistogramPoint data_points = 1; int32 aggregation_temporality = 2; }
  message Exponential { repeated ExponentialPoint data_points = 1; int32 aggregation_temporality = 2; }
  message Summary { repeated SummaryPoint data_points = 1; }
  message NumberPoint {
    repeated KeyValue attributes = 7; fixed64 time_unix_nano = 3; uint32 flags = 8;
    oneof value { double as_double = 4; sfixed64 as_int = 6; }
  }
  message HistogramPoint {
    repeated KeyValue attributes = 9; fixed64 time_unix_nano = 3; uint32 flags = 10;
    fixed64 count = 4; optional double sum = 5; optional double min = 11; optional double max = 12;
    repeated fixed64 bucket_counts = 6; repeated double explicit_bounds = 7;
  }
  message ExponentialPoint {
    repeated KeyValue attributes = 1; fixed64 time_unix_nano = 3; uint32 flags = 10;
    fixed64 count = 4; optional double sum = 5; optional double min = 12; optional double max = 13;
  }
  message SummaryPoint {
    repeated KeyValue attributes = 7; fixed64 time_unix_nano = 3; uint32 flags = 8;
    fixed64 count = 4; double sum = 5; repeated Quantile quantile_values = 6;
  }
  message Quantile { double quantile = 1; double value = 2; }`;

export const ExportRequest = protobuf.parse(SCHEMA).root.lookupType('Request');

const tooMany = (): ApiError => new ApiError('too_large', 'The request has too many parts. Send smaller batches.');

class CountingReader extends protobuf.BufferReader {
  #fields = 0;

  override tag(): number {
    if (++this.#fields > MAX_FIELDS) throw tooMany();
    return super.tag();
  }
}

/** A 64-bit integer may come as a JSON number, whose last digits would be lost. No string can hold a match. */
const BARE_INTEGER = /("(?:timeUnixNano|intValue)"\s*:\s*)(-?\d{16,20})(?=\s*[,}])/g;
const [BRACE, BRACKET] = Buffer.from('{[');

function parseJson(bytes: Buffer): unknown {
  let containers = 0;
  for (let at = 0; at < bytes.length; at++) {
    if ((bytes[at] === BRACE || bytes[at] === BRACKET) && ++containers > MAX_MESSAGES) throw tooMany();
  }
  // Latin-1 carries every byte through unchanged.
  return parseJsonObject(Buffer.from(bytes.toString('latin1').replaceAll(BARE_INTEGER, '$1"$2"'), 'latin1'));
}

export function parseExportRequest(bytes: Buffer, mediaType: string): unknown {
  if (mediaType === 'application/json') return parseJson(bytes);
  return decoding('ExportMetricsServiceRequest', () => ExportRequest.decode(new CountingReader(bytes)));
}
