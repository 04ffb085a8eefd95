import { Agent, request } from 'undici';

export const REQUEST_TIMEOUT_MS = 10_000;
const MAX_RESPONSE_BYTES = 64 * 1024;

export interface Outbound {
  url: string;
  headers: Record<string, string>;
  body: string;
}

/** Holds nothing that the receiver wrote and nothing of the URL, because viewers read it. */
export type Answer =
  { status: number; retryAfter: string | undefined } | { failure: 'timeout' | 'unreachable'; code: string };

export interface HttpClient {
  post(outbound: Outbound, signal: AbortSignal): Promise<Answer>;
  close(): Promise<void>;
}

/** Every request that leaves the system goes through this. It follows no redirect. */
export function httpClient(timeoutMs: number = REQUEST_TIMEOUT_MS): HttpClient {
  const dispatcher = new Agent({ connect: { timeout: timeoutMs } });
  return {
    close: () => dispatcher.destroy(),
    async post({ url, headers, body }, stop) {
      const timeout = AbortSignal.timeout(timeoutMs);
      const signal = AbortSignal.any([stop, timeout]);
      try {
        const response = await request(url, { method: 'POST', headers, body, dispatcher, signal });
        // The status is the answer. The body is read only so that the connection can be used again.
        await response.body.dump({ limit: MAX_RESPONSE_BYTES, signal }).catch(() => {});
        return { status: response.statusCode, retryAfter: [response.headers['retry-after']].flat()[0] };
      } catch (error) {
        const code =
          error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : 'unknown';
        return { failure: timeout.aborted ? 'timeout' : 'unreachable', code };
      }
    },
  };
}
