import { setMaxListeners } from 'node:events';
import {
  type Command,
  type Datapoint,
  durationMs,
  parameterViolations,
  REACHABLE_KEY,
  TASK_STATUS_KEY,
  type Task,
  type WorkItem,
  withDefaults,
} from '@fleetglass/contracts';
import { type ExpressionPlace, failureOf } from '@fleetglass/contracts/expressions';
import { Bindings, invalidInput } from './bindings.ts';
import { withDeadline } from './deadline.ts';
import { DeviceError, type DeviceErrorCode, detailOf } from './device-error.ts';
import type { Call, Collected, Driver, Protocol } from './driver.ts';
import { evaluate } from './expressions.ts';
import { type Reading, readingsOf } from './readings.ts';
import { resultOf } from './result.ts';
import { Secrets } from './secrets.ts';
import { Turns } from './turns.ts';

export { DeviceError, type Reading };

const MAX_MESSAGE_LENGTH = 500;

const drivers: { [P in Protocol]: () => Promise<{ driver(): Driver<P> }> } = {
  probe: () => import('./drivers/probe.ts'),
  host: () => import('./drivers/host.ts'),
  tcp: () => import('./drivers/tcp.ts'),
  pjlink: () => import('./drivers/pjlink.ts'),
  http: () => import('./drivers/http.ts'),
  snmp: () => import('./drivers/snmp.ts'),
  mqtt: () => import('./drivers/mqtt.ts'),
  modbus: () => import('./drivers/modbus.ts'),
};

type Errand = Pick<Call, 'bindings' | 'secrets' | 'isCommand'> & { protocol: Protocol; timeout: string };

function withoutSecrets(error: unknown, secrets: Secrets): DeviceError {
  const message = secrets.clean(detailOf(error, 'message')).slice(0, MAX_MESSAGE_LENGTH).toWellFormed();
  return new DeviceError(error instanceof DeviceError ? error.code : 'internal', message);
}

function evaluateOr(code: DeviceErrorCode, place: ExpressionPlace, source: string, variables: object): unknown {
  try {
    return evaluate(place, source, variables);
  } catch (error) {
    throw new DeviceError(code, `${place}: ${failureOf(error)}`);
  }
}

/** The server has checked them, but the type may have changed since. */
function argumentsOf({ args = {} }: Command, given: Record<string, unknown>): Record<string, unknown> {
  const [violation] = parameterViolations(args, given, 'args');
  if (violation) throw invalidInput(violation.field, violation.message);
  return { ...withDefaults(args, {}), ...given };
}

/** Speaks to devices in their own protocols. */
export class Devices {
  readonly #drivers = new Map<Protocol, Promise<Driver<Protocol>>>();
  readonly #turns = new Turns();
  readonly #closing = new AbortController();

  constructor() {
    setMaxListeners(0, this.#closing.signal);
  }

  /** Never rejects: a failure is told by the readings `reachable` and `task_status`. Values must fit `datapoints`. */
  async poll(
    task: Task,
    item: WorkItem,
    signal: AbortSignal,
    datapoints: Record<string, Datapoint> = {},
  ): Promise<Reading[]> {
    const { name, request, timeout = '5s' } = task;
    const secrets = new Secrets(Object.values(item.secrets));
    const status = (error?: unknown): Reading[] => {
      const failure = error === undefined ? undefined : withoutSecrets(error, secrets);
      return [
        { key: REACHABLE_KEY, value: failure?.answered ?? true },
        { key: TASK_STATUS_KEY, instance: name, value: failure ? `${failure.code}: ${failure.message}` : 'ok' },
      ];
    };
    try {
      const bindings = new Bindings({ inputs: { ...item.inputs, ...item.secrets } });
      const errand = { protocol: request.protocol, timeout, bindings, secrets, isCommand: false };
      const poller = { id: `${item.id} ${name}`, everyMs: durationMs(task.every) };
      const collected = await this.#inTurn<Collected>(item, errand, signal, async (driver, call) =>
        driver.collect
          ? driver.collect(request, call, poller)
          : { replies: [{ reply: await driver.ask(request, call) }] },
      );
      const { readings, fault } = await readingsOf(
        { task, datapoints, inputs: item.inputs, secrets },
        collected.replies,
      );
      return [...status(collected.fault ?? fault), ...readings];
    } catch (error) {
      return status(error);
    }
  }

  /** Sends the command at most once. Gives the device's reply, or rejects with a `DeviceError`. */
  async run(command: Command, item: WorkItem, given: Record<string, unknown>, signal: AbortSignal): Promise<unknown> {
    const { request, succeeds, timeout = '10s' } = command;
    const { inputs } = item;
    const secrets = new Secrets(Object.values(item.secrets));
    try {
      const args = argumentsOf(command, given);
      const computed = Object.fromEntries(
        Object.entries(command.computed ?? {}).map(([name, source]) => [
          name,
          evaluateOr('invalid_input', 'computed', source, { inputs, args }),
        ]),
      );
      const bindings = new Bindings({ inputs: { ...inputs, ...item.secrets }, args, computed });
      const errand = { protocol: request.protocol, timeout, bindings, secrets, isCommand: true };
      const reply = await this.#inTurn(item, errand, signal, (driver, call) => driver.ask(request, call));
      const result = resultOf(reply, secrets);
      if (succeeds && evaluateOr('bad_reply', 'succeeds', succeeds, { reply, inputs, args }) !== true)
        throw new DeviceError('refused', `The reply does not show success: ${JSON.stringify(result)}`);
      return result;
    } catch (error) {
      throw withoutSecrets(error, secrets);
    }
  }

  /** Stops the calls that are under way, and closes shared connections. */
  async close(): Promise<void> {
    this.#closing.abort();
    for (const loaded of await Promise.allSettled(this.#drivers.values())) {
      if (loaded.status === 'fulfilled') loaded.value.close?.();
    }
  }

  #driver(protocol: Protocol): Promise<Driver<Protocol>> {
    if (!Object.hasOwn(drivers, protocol))
      throw new DeviceError('invalid_input', `This agent does not speak ${protocol}`);
    // Each driver is only ever given requests of its own protocol.
    const driver =
      this.#drivers.get(protocol) ?? drivers[protocol]().then((module) => module.driver() as Driver<Protocol>);
    this.#drivers.set(protocol, driver);
    return driver;
  }

  /** The timeout starts with the turn, so that a wait behind other calls does not make a device look unreachable. */
  async #inTurn<T>(
    { id }: WorkItem,
    { protocol, timeout, ...errand }: Errand,
    signal: AbortSignal,
    work: (driver: Driver<Protocol>, call: Call) => Promise<T>,
  ): Promise<T> {
    const driver = await this.#driver(protocol);
    const timeoutMs = durationMs(timeout);
    const stops = [signal, this.#closing.signal];
    const call: Call = { ...errand, timeoutMs, signal, hasAnswered: false };
    const busy = (): DeviceError => new DeviceError('busy', `Nothing was sent: the device was busy for ${timeout}`);
    const late = (): DeviceError =>
      call.hasAnswered && !call.isCommand
        ? new DeviceError('incomplete', `The device answered, but not as expected within ${timeout}`)
        : new DeviceError(
            'timeout',
            `No answer within ${timeout}${call.isCommand ? '. It may have been carried out' : ''}`,
          );

    let turn: Promise<void> | undefined;
    try {
      await withDeadline(call.isCommand ? timeoutMs : Infinity, busy, stops, (waiting) => {
        turn = this.#turns.take(id, call.isCommand, waiting);
        return turn;
      });
      return await withDeadline(timeoutMs, late, stops, (over) => work(driver, Object.assign(call, { signal: over })));
    } finally {
      // A turn that was never granted has nothing to pass on.
      turn?.then(
        () => this.#turns.pass(id),
        () => {},
      );
    }
  }
}
