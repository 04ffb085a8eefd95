import { setFlagsFromString } from 'node:v8';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { EnrollOptions } from './enroll.ts';
import type { RegisterOptions } from './register.ts';
import type { RunOptions } from './run.ts';

function mebibytes(text: string): number {
  if (/^[1-9]\d{0,6}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number, at least 1.');
}

function addPair(text: string, pairs: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('It must be like name=value.');
  return { ...pairs, [name]: value };
}

/** Their variables have a prefix of their own, since a server on the same machine has a `--nats-url` too. */
function nodeOption(flags: string, help: string): Option {
  const option = new Option(flags, help);
  return option.env(`FLEETGLASS_NODE_${option.name().replaceAll('-', '_').toUpperCase()}`);
}

function withCredentials(command: Command): Command {
  return command
    .addOption(nodeOption('--creds <file>', 'the saved enrolment reply, or a NATS creds file').makeOptionMandatory())
    .addOption(nodeOption('--nats-url <url>', 'the NATS server (default: the one in the enrolment reply)'))
    .addOption(nodeOption('--ca <file>', 'the PEM certificate to trust for TLS'))
    .addOption(nodeOption('--pinned-cert <file>', 'or trust only the server that has this one, under any name'));
}

/** Each loads its code when it runs, so that an agent never loads the server's. */
export function addNodeCommands(program: Command): void {
  const node = program.command('node').description('run and enrol edge nodes');

  withCredentials(node.command('run'))
    .description('collect from the devices placed on a node, and run their commands')
    .addOption(nodeOption('--state-dir <folder>', 'for the spool and the journal (default: <creds file>.state)'))
    .addOption(nodeOption('--spool-mib <size>', 'the most that the spool holds').argParser(mebibytes).default(256))
    .addOption(
      nodeOption('--log-level <level>', 'what to log')
        .choices(['debug', 'info', 'warn', 'error', 'silent'])
        .default('info'),
    )
    .action(async (options: RunOptions) => {
      // V8 would grow its young generation to 128 MiB, and the old one to four times what is alive, before it collects.
      // Loading the agent already starts that growth.
      setFlagsFromString('--semi-space-growth-factor=1');
      setFlagsFromString('--heap-growing-percent=50');
      await (await import('./run.ts')).run(options);
    });

  node
    .command('enroll')
    .description("write a node's credentials, creating the node if it is missing; earlier credentials stop working")
    .argument('<name>', 'the node')
    .requiredOption('--out <file>', 'where to write them')
    .option('--url <url>', 'the server (env: FLEETGLASS_URL), with its API key in FLEETGLASS_TOKEN')
    .option('--data-dir <folder>', 'or the data folder of a server on this machine (env: FLEETGLASS_DATA_DIR)')
    .action(async (name: string, options: EnrollOptions) => (await import('./enroll.ts')).enroll(name, options));

  withCredentials(node.command('register'))
    .description("add one of a node's own devices, with the provisioning token in FLEETGLASS_PROVISIONING_TOKEN")
    .argument('<name>', 'the new component')
    .option('--type <name>', 'its component type')
    .option('--input <name=value>', 'an input; a JSON number, boolean or quoted text is read as that', addPair)
    .option('--label <name=value>', 'a label', addPair)
    .action(async (name: string, options: RegisterOptions) => (await import('./register.ts')).register(name, options));
}
