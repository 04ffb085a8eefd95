import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const generated = (name) => fileURLToPath(new URL(`../../contracts/generated/${name}`, import.meta.url));

function run(...args) {
  const env = { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' };
  return spawnSync(process.execPath, args, { cwd: here, env, encoding: 'utf8' });
}

test('Redocly accepts the OpenAPI document, with no warning', () => {
  const { stdout } = run('../node_modules/@redocly/cli/bin/cli.js', 'lint', '--format=json', generated('openapi.json'));
  expect(JSON.parse(stdout)).toMatchObject({ totals: { errors: 0, warnings: 0 }, problems: [] });
});

test('the AsyncAPI parser accepts the AsyncAPI document', () => {
  // The parser compiles code at run time, which fails inside jest's sandbox.
  const script = `
    const { Parser, fromFile } = require('@asyncapi/parser');
    fromFile(new Parser(), process.argv[1]).parse().then(({ document, diagnostics }) => console.log(JSON.stringify({
      addresses: document?.channels().all().map((channel) => channel.address()),
      faults: diagnostics.filter(({ severity }) => severity <= 1).map(({ message }) => message),
    })));`;
  const { addresses, faults } = JSON.parse(
    run('--input-type=commonjs', '-e', script, generated('asyncapi.json')).stdout,
  );
  expect(faults).toEqual([]);
  expect(addresses).toEqual(expect.arrayContaining(['fg.v1.rpc.alarm.ack', 'fg.v1.record.{tenant_id}.alarm.{event}']));
  for (const name of ['telemetry', 'command', 'result']) expect(addresses).toContain(`fg.v1.${name}.{node}`);
  expect(addresses.filter((address) => address?.includes('internal'))).toEqual([]);
});
