import { z } from 'zod';

/** After decompression. */
export const MAX_INGEST_BYTES = 16 * 1024 ** 2;
export const MAX_INGEST_SAMPLES = 250_000;
export const MAX_INGEST_LABELS = 256;
export const MAX_INGEST_REASONS = 10;

export const IngestReport = z
  .object({
    accepted: z.int().describe('Samples kept. Repeats count.'),
    skipped: z.int().describe('Those that say there is no value: NaN, staleness markers, points without a value.'),
    rejected: z.int().describe('Remote write samples, lines or OTLP data points that were refused, wholly or in part.'),
    reasons: z
      .array(z.object({ code: z.string().describe('As in a push, or `malformed`.'), detail: z.string() }))
      .describe(`The first ${MAX_INGEST_REASONS} different reasons.`),
  })
  .meta({ id: 'IngestReport' });
export type IngestReport = z.output<typeof IngestReport>;

/** What senders put in their logs. */
export function explainRejections({ accepted, rejected, reasons }: IngestReport, items: string): string {
  return `Refused ${items}: ${rejected}. Kept samples: ${accepted}. ${reasons.map(({ detail }) => detail).join(' ')}`;
}
