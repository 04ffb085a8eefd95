import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Json } from '../support/api.ts';

export interface Received {
  url: string;
  headers: Record<string, string>;
  raw: string;
  body: Json;
  atMs: number;
}

/** `count` is how many requests its path has had, this one included. Not ending the response leaves it hanging. */
export type Behaviour = (response: ServerResponse, count: number) => unknown;

export interface Inbox {
  url: string;
  requests: Received[];
}

export interface Receiver {
  inbox(path: string, behaviour?: Behaviour): Inbox;
  stop(): void;
}

/** A webhook receiver on loopback, with an inbox for each path. */
export async function startReceiver(): Promise<Receiver> {
  const inboxes = new Map<string, { requests: Received[]; behaviour: Behaviour }>();
  const server = createServer(async (request, response) => {
    const { url = '' } = request;
    const raw = await text(request);
    const inbox = inboxes.get(url);
    // Only set-cookie is ever a list.
    inbox?.requests.push({
      url,
      headers: request.headers as Record<string, string>,
      raw,
      body: JSON.parse(raw),
      atMs: Date.now(),
    });
    inbox?.behaviour(response, inbox.requests.length);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // It listens on TCP.
  const { port } = server.address() as AddressInfo;
  return {
    inbox(path, behaviour = (response) => response.end()) {
      const requests: Received[] = [];
      inboxes.set(path, { requests, behaviour });
      return { url: `http://127.0.0.1:${port}${path}`, requests };
    },
    stop: () => server.close().closeAllConnections(),
  };
}
