import {
  type Context,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  type Span,
  type SpanKind,
  type TextMapGetter,
  trace,
} from '@opentelemetry/api';
import { W3CTraceContextPropagator } from '@opentelemetry/core';

/** W3C trace headers. They are passed on even when this process records no spans. */
export type TraceHeaders = { traceparent?: string; tracestate?: string };

type HeaderSource = { get(name: string): string | null | undefined };

const propagator = new W3CTraceContextPropagator();
const getter: TextMapGetter<HeaderSource> = { keys: () => [], get: (source, name) => source.get(name) ?? undefined };
const tracer = trace.getTracer('fleetglass');

function traceHeaders(context: Context): TraceHeaders {
  const headers: TraceHeaders = {};
  propagator.inject(context, headers, defaultTextMapSetter);
  return headers;
}

/** Starts a span under the one that the headers name, and gives the headers that continue it. */
export function startSpan(name: string, kind: SpanKind, parent: HeaderSource): { span: Span; headers: TraceHeaders } {
  const context = propagator.extract(ROOT_CONTEXT, parent, getter);
  const span = tracer.startSpan(name, { kind }, context);
  return { span, headers: traceHeaders(trace.setSpan(context, span)) };
}
