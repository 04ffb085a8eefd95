/**
 * Exports spans over OTLP when the standard `OTEL_EXPORTER_OTLP_*` variables name an endpoint. Otherwise the SDK is
 * not loaded, and trace headers are only passed on. Returns the function that flushes at shutdown.
 */
export async function startTracing(serviceName: string): Promise<() => Promise<void>> {
  if (!process.env.OTEL_EXPORTER_OTLP_ENDPOINT && !process.env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT)
    return async () => {};
  const { NodeSDK } = await import('@opentelemetry/sdk-node');
  const sdk = new NodeSDK({
    serviceName: process.env.OTEL_SERVICE_NAME ?? serviceName,
    metricReaders: [],
    logRecordProcessors: [],
  });
  sdk.start();
  return () => sdk.shutdown();
}
