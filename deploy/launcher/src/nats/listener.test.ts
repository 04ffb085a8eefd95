import { usesTls } from './listener.ts';

const own = { nats_tls_cert: 'cert.pem', nats_tls_key: 'key.pem' };

test.each([
  [{ nats_bind: '127.0.0.1' }, false],
  [{ nats_bind: '127.0.0.1', nats_tls: true }, true],
  [{ nats_bind: '127.0.0.1', ...own }, true],
  [{ nats_bind: '0.0.0.0' }, true],
  [{ nats_bind: '::' }, true],
  [{ nats_bind: '0.0.0.0', nats_tls: false }, false],
])('%j has TLS: %s', (settings, expected) => {
  expect(usesTls(settings)).toBe(expected);
});

test('settings that disagree are refused', () => {
  expect(() => usesTls({ nats_bind: '::', nats_tls_key: 'key.pem' })).toThrow('Give both');
  expect(() => usesTls({ nats_bind: '::', ...own, nats_tls: false })).toThrow('not both');
});
