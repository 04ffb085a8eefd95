import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { resolveSettings } from './resolve.ts';
import { parseTokens } from './tokens.ts';

const folder = mkdtempSync(join(tmpdir(), 'fleetglass-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(content: string | Buffer) {
  const path = join(folder, crypto.randomUUID());
  writeFileSync(path, content);
  return path;
}

test('a flag wins over a variable, that over the config file, and that over the default', () => {
  const config = file('port: 3\nbind: "::"\nlog-level: warn\nprocesses: true');
  const env = { FLEETGLASS_PORT: '2', FLEETGLASS_BIND: '0.0.0.0', FLEETGLASS_LOG_LEVEL: '', FLEETGLASS_CONFIG: config };
  expect(resolveSettings({ port: '0' }, env)).toMatchObject({
    port: 0,
    bind: '0.0.0.0',
    log_level: 'warn',
    processes: true,
    access_token_ttl: '15m',
    nats_url: undefined,
  });
  expect(resolveSettings({ processes: false }, env).processes).toBe(false);
});

test('paths in a config file start from its folder', () => {
  const config = file('{ "data_dir": "data", "nats_server": "~/nats-server" }');
  expect(resolveSettings({ config }, {})).toMatchObject({
    data_dir: join(folder, 'data'),
    nats_server: join(homedir(), 'nats-server'),
  });
});

test.each([
  ['a last newline', Buffer.from('s3cret\n')],
  ['a BOM and CRLF', Buffer.from('\uFEFFs3cret\r\n')],
  ['UTF-16', Buffer.from('\uFEFFs3cret\r\n', 'utf16le')],
])('a secret is read from a file with %s', (_, bytes) => {
  expect(resolveSettings({ adminTokenFile: file(bytes) }, { FLEETGLASS_ADMIN_TOKEN: 'other' }).admin_token).toBe(
    's3cret',
  );
});

test.each([
  [{ port: '80a' }, {}, '--port must be a whole number from 0 to 65535.'],
  [{}, { FLEETGLASS_PROCESSES: 'maybe' }, 'FLEETGLASS_PROCESSES must be true or false.'],
  [{ accessTokenTtl: '15' }, {}, '--access-token-ttl must be a duration'],
  [{ databaseUrl: 'mysql://u:s3cret@h/d' }, {}, '--database-url must be like postgres://'],
  [{ natsUrl: 'http://u:s3cret@h' }, {}, '--nats-url must be like nats://'],
  [{}, { FLEETGLASS_SECRET_KEY: 's3cret' }, 'FLEETGLASS_SECRET_KEY must have at least 32 characters.'],
  [{}, { FLEETGLASS_TOKENS: 'a=s3cret', FLEETGLASS_TOKENS_FILE: 'x' }, 'not both'],
  [{ secretKeyFile: join(folder, 'absent') }, {}, 'named by --secret-key-file (ENOENT)'],
  [{ adminTokenFile: file('\n') }, {}, 'must not be empty'],
  [{ config: file('prot: 80') }, {}, 'has the unknown setting "prot"'],
  [{ config: file('port: [80]') }, {}, 'must be a single value'],
  [{ config: file('port: 80\nsecret_key: "s3cret') }, {}, 'at line 2'],
])('bad setting %# is refused by name, and not quoted', (flags, env, message) => {
  expect(() => resolveSettings(flags, env)).toThrow(message);
  expect(() => resolveSettings(flags, env)).not.toThrow('s3cret');
});

test('tokens come on lines or between commas, with comments', () => {
  expect(parseTokens('# ci\r\na=one==, b = t#o # bot\n\nc=three,\n')).toEqual([
    { principal: 'a', token: 'one==' },
    { principal: 'b', token: 't#o' },
    { principal: 'c', token: 'three' },
  ]);
  expect(() => parseTokens('a=one\ns3cret==')).toThrow(/^Line 2 of the tokens is not of the form principal=token\.$/);
});
