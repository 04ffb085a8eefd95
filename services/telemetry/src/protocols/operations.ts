import { type IngestReport, ingestOperations, type RawBody } from '@fleetglass/contracts';
import { type Call, type Handler, ingestRaw, type ServiceContext } from '@fleetglass/runtime';
import type { Catalog } from '../admission/admission.ts';
import { speakerOf } from '../admission/operations.ts';
import { publishSamples } from '../admission/publishing.ts';
import { admitHarvest } from './admit-harvest.ts';
import { decompress } from './decompression.ts';
import { Harvest } from './harvest.ts';
import { readLineProtocol } from './influx/line-protocol.ts';
import { readOtlp } from './otlp/metrics.ts';
import { RemoteWriteReader } from './prometheus/remote-write.ts';

export function protocolHandlers({ jetStream }: ServiceContext, catalog: Catalog): Handler[] {
  const remoteWrite = new RemoteWriteReader();

  async function take(
    { body, caller, correlationId, trace }: Call & { body: RawBody },
    read: (bytes: Buffer, harvest: Harvest) => void,
  ): Promise<IngestReport> {
    const receivedAtMs = Date.now();
    const harvest = new Harvest(receivedAtMs);
    read(await decompress(body), harvest);
    const admitted = await admitHarvest(catalog, speakerOf(caller), harvest);
    await publishSamples(jetStream, { tenant_id: caller.tenantId, receivedAtMs, correlationId }, admitted, trace);
    return harvest.report(admitted.length);
  }

  return [
    ingestRaw(ingestOperations.prometheus, (_, call) =>
      take(call, (bytes, harvest) => remoteWrite.read(bytes, harvest)),
    ),
    ingestRaw(ingestOperations.influx, ({ precision = 'ns' }, call) =>
      take(call, (bytes, harvest) => readLineProtocol(bytes, precision, harvest)),
    ),
    ingestRaw(ingestOperations.otlp, (_, call) =>
      take(call, (bytes, harvest) => readOtlp(bytes, call.body.mediaType, harvest)),
    ),
  ];
}
