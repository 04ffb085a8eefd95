import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ApiError, viewOperations } from '@fleetglass/contracts';
import { getRequestListener } from '@hono/node-server';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Hono } from 'hono';
import { pino } from 'pino';
import type { GatewayEnv } from '../exchange.ts';
import { csvPages } from './csv-pages.ts';
import { csvResponse } from './csv-response.ts';

let answer: (page: number) => object;
let closed: Promise<unknown>;
const app = new Hono<GatewayEnv>()
  .get('/', (exchange) => {
    let page = 0;
    closed = once(exchange.env.outgoing, 'close');
    const send = async () => {
      await new Promise(setImmediate);
      return { body: Buffer.from(JSON.stringify(answer(page++))), headers: new Map() };
    };
    return csvResponse(exchange, 'view', csvPages(viewOperations.run, {}, send), pino({ enabled: false }));
  })
  .onError((error, exchange) => exchange.text(error.message, 503));
const server = createServer(getRequestListener(app.fetch));
// It listens on TCP.
const get = () => fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
const pageOf = (cell, more = {}) => ({ columns: [{ name: '=n' }], rows: [[cell]], next_page_token: 'more', ...more });

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => {
  server.close().closeAllConnections();
});

test('joins the pages under one guarded header', async () => {
  answer = (page) => pageOf(-page, page === 2 ? { next_page_token: '' } : {});
  expect(Buffer.from(await (await get()).arrayBuffer()).toString()).toBe('\ufeff"\'=n"\r\n0\r\n-1\r\n-2\r\n');
});

test.each([1, 2, 50])('a failure at page %i breaks the response off', async (failing) => {
  answer = (page) => {
    if (page === failing) throw new ApiError('unavailable', 'Down.');
    return pageOf(page);
  };
  await expect(get().then((response) => response.text())).rejects.toThrow();
});

test('a view that may lack rows is refused', async () => {
  answer = () => pageOf(1, { rebuilding: true });
  expect((await get()).status).toBe(503);
});

test('reads only as far as the client does', async () => {
  let asked = 0;
  answer = () => pageOf('x'.repeat(200_000), ++asked === 1000 ? { next_page_token: '' } : {});
  await (await get()).body?.cancel();
  await closed;
  const askedAtClose = asked;
  for (let turn = 0; turn < 100; turn++) await new Promise(setImmediate);
  expect(asked - askedAtClose).toBeLessThan(2);
  expect(asked).toBeLessThan(200);
});
