import {
  type Command,
  durationMs,
  type ParameterValues,
  REACHABLE_KEY,
  TASK_STATUS_KEY,
  type Task,
  type WorkItem,
} from '@fleetglass/contracts';
import { valueCompiler } from '@fleetglass/contracts/expressions';
import { Bindings } from './bindings.ts';
import { DeviceError } from './device-error.ts';
import type { Reply } from './driver.ts';

export { DeviceError };

export interface Reading {
  key: string;
  instance?: string;
  value: number | string | boolean;
  /** When it was measured, if that was before the poll. */
  tsMs?: number;
}

const compile = valueCompiler(['reply', 'inputs', 'args']);

/** Speaks to devices in their own protocols. */
export class Devices {
  /** Never rejects: a failure is told by the readings `reachable` and `task_status`. */
  async poll(task: Task, item: WorkItem, signal: AbortSignal): Promise<Reading[]> {
    const status = (reachable: boolean, value: string): Reading[] => [
      { key: REACHABLE_KEY, value: reachable },
      { key: TASK_STATUS_KEY, instance: task.name, value },
    ];
    try {
      const reply = await this.run({ request: task.request, timeout: task.timeout ?? '5s' }, item, {}, signal);
      const readings = Object.entries(task.values ?? {}).flatMap(([key, source]): Reading[] => {
        const value = compile(source)({ reply, inputs: item.inputs });
        if (typeof value === 'string' || typeof value === 'boolean') return [{ key, value }];
        return value === null ? [] : [{ key, value: Number(value) }];
      });
      return [...status(true, 'ok'), ...readings];
    } catch (error) {
      const failure = error instanceof DeviceError ? error : new DeviceError('bad_value', 'An expression failed');
      return status(failure.answered, `${failure.code}: ${failure.message}`);
    }
  }

  /** Gives the device's reply, or rejects with a `DeviceError`. */
  async run(command: Command, item: WorkItem, args: Record<string, unknown>, signal: AbortSignal): Promise<unknown> {
    const { request, timeout = '10s' } = command;
    // The server has checked the arguments against the type.
    const bindings = new Bindings({ inputs: { ...item.inputs, ...item.secrets }, args: args as ParameterValues });
    const over = new AbortController();
    const timer = setTimeout(() => over.abort(), durationMs(timeout));
    const call = { bindings, signal: AbortSignal.any([signal, over.signal]), isCommand: true };
    let reply: Reply;
    try {
      if (request.protocol === 'probe') reply = await (await import('./drivers/probe.ts')).driver().ask(request, call);
      else if (request.protocol === 'tcp') reply = await (await import('./drivers/tcp.ts')).driver().ask(request, call);
      else throw new DeviceError('invalid_input', `This agent does not speak ${request.protocol}`);
    } catch (error) {
      throw call.signal.aborted ? new DeviceError('timeout', `No answer within ${timeout}`) : error;
    } finally {
      clearTimeout(timer);
      over.abort();
    }
    if (command.succeeds && compile(command.succeeds)({ reply, inputs: item.inputs, args }) !== true)
      throw new DeviceError('refused', 'The reply does not show success');
    return reply;
  }

  async close(): Promise<void> {}
}
