import { serviceNames } from '../parts.ts';

export type CommandName = 'up' | 'serve' | 'recover';

export interface Setting {
  kind:
    | 'text'
    | 'path'
    | 'port'
    | 'switch'
    | 'duration'
    | 'copies'
    | 'rooms'
    | 'id'
    | 'level'
    | 'sync'
    | 'key'
    | 'natsUrl'
    | 'databaseUrl';
  help: string;
  commands: readonly CommandName[];
  default?: string;
  /** It can also be read from the file that `<name>_file` names. A `secret` has no flag, which `ps` would show. */
  file?: 'optional' | 'secret';
}

const up = ['up'] as const;
const running = ['up', 'serve'] as const;
const all = ['up', 'serve', 'recover'] as const;

// biome-ignore format: one line a setting
export const fixedSettings = {
  data_dir: { kind: 'path', commands: all, help: "where everything is stored (default: the user's data folder)" },
  port: { kind: 'port', commands: running, default: '8080', help: 'the HTTP port; 0 picks a free one' },
  bind: { kind: 'text', commands: running, default: '127.0.0.1', help: 'the address that HTTP listens on' },
  processes: { kind: 'switch', commands: up, default: 'false', help: 'give each service a process of its own' },
  local_node: { kind: 'switch', commands: up, default: 'true', help: 'run a node that watches this machine (on unless --no-local-node)' },
  demo: { kind: 'switch', commands: up, default: 'false', help: 'add a simulated campus, with a day of history' },
  demo_rooms: { kind: 'rooms', commands: up, default: '40', help: 'how many rooms a new demo campus has' },
  log_level: { kind: 'level', commands: running, default: 'info', help: 'debug, info, warn, error or silent' },
  sync: { kind: 'sync', commands: up, default: 'interval', help: '"always" writes each message to disk before it is acknowledged' },
  nats_url: { kind: 'natsUrl', commands: all, file: 'optional', help: 'use this NATS server, not the embedded one' },
  nats_creds: { kind: 'path', commands: all, help: 'the creds file for that NATS server' },
  nats_ca: { kind: 'path', commands: all, help: "the PEM certificate of the authority behind NATS's TLS, which nodes are given too" },
  nats_pinned_cert: { kind: 'path', commands: all, help: 'trust only the NATS server that has this PEM certificate, under any name' },
  nats_system_creds: { kind: 'path', commands: running, help: "a creds file for that server's system account, to enrol nodes" },
  nats_signing_key: { kind: 'text', commands: running, file: 'secret', help: "the seed of that server's operator signing key, to enrol nodes" },
  nats_bind: { kind: 'text', commands: up, default: '127.0.0.1', help: 'the address that the embedded NATS listens on; any other turns TLS on' },
  nats_port: { kind: 'port', commands: up, help: 'its port (default: a free one, kept from start to start)' },
  nats_tls: { kind: 'switch', commands: up, help: 'require TLS there; --no-nats-tls turns it off for any address' },
  nats_tls_cert: { kind: 'path', commands: up, help: 'its PEM certificate chain (default: one from a generated authority)' },
  nats_tls_key: { kind: 'path', commands: up, help: "that certificate's PEM key" },
  node_nats_url: { kind: 'natsUrl', commands: running, help: 'the NATS URL that nodes are given (default: where it listens)' },
  stream_replicas: { kind: 'copies', commands: running, default: '1', help: 'copies of each new stream on a NATS cluster' },
  database_url: { kind: 'databaseUrl', commands: running, file: 'optional', help: 'use this PostgreSQL database, not the embedded one' },
  nats_server: { kind: 'path', commands: up, help: 'your own nats-server binary, to embed' },
  postgres_bin: { kind: 'path', commands: up, help: 'the folder of your own postgres and initdb, to embed' },
  secret_key: { kind: 'key', commands: running, file: 'secret', help: "the deployment's secret key, the same for every process" },
  admin_token: { kind: 'text', commands: running, file: 'secret', help: 'a token for the principal "admin"' },
  tokens: { kind: 'text', commands: running, file: 'secret', help: 'principal=token pairs, on lines or between commas' },
  access_token_ttl: { kind: 'duration', commands: running, default: '15m', help: "how long a session's access token lasts" },
  first_tenant_id: { kind: 'id', commands: running, help: 'the id that the first tenant gets (default: a random one)' },
} as const satisfies Record<string, Setting>;

const databaseSettings = serviceNames.map((service): [string, Setting] => [
  `${service}_database_url`,
  { kind: 'databaseUrl', commands: running, file: 'optional', help: `a database for ${service} alone, used as given` },
]);

/** Every setting, by its key in a config file. */
export const settingTable: Record<string, Setting> = { ...fixedSettings, ...Object.fromEntries(databaseSettings) };

export const flagOf = (key: string): string => `--${key.replaceAll('_', '-')}`;
export const variableOf = (key: string): string => `FLEETGLASS_${key.toUpperCase()}`;
