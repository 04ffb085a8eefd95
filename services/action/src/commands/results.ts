import { type NodeResult, nodeReplica, type ResultMessage, resultStream } from '@fleetglass/contracts';
import type { Lane, Model, Processor, Reader, ServiceContext, Transaction } from '@fleetglass/runtime';
import { advanceActions, type Progress } from '../actions/store.ts';
import { afterReport } from './progress.ts';
import type { CommandRow } from './store.ts';

const LOG_EVERY_MS = 5000;

type Dropped = Record<'malformed' | 'foreign', number>;
type Report = { token: string; result: ResultMessage };

/** Returns the reports that are about no command of their node's. */
async function applyReports(transaction: Transaction, model: Model, reports: readonly Report[]): Promise<Report[]> {
  if (reports.length === 0) return [];
  const rows = await transaction.sql<CommandRow[]>`
    select * from actions where id = any(${reports.map(({ result }) => result.action)}::uuid[]) and kind = 'command'
    order by position for update`;
  const commands = new Map(rows.map((row) => [row.id, row]));
  const foreign: Report[] = [];
  // A command's start and its end are written one after the other, so that each has its record.
  const [starts, ends] = [new Map<string, Progress>(), new Map<string, Progress>()];
  for (const report of reports) {
    const command = commands.get(report.result.action.toLowerCase());
    if (!command || report.token !== (command.token ?? model.of(nodeReplica).get(command.node_id)?.token)) {
      foreign.push(report);
      continue;
    }
    const progress = ends.has(command.id) ? undefined : afterReport(command, report.result, transaction.at);
    if (progress) (progress.finished_at ? ends : starts).set(command.id, progress);
  }
  for (const step of [starts, ends]) {
    const due = [...commands.values()].filter(({ id }) => step.has(id));
    const advanced = await advanceActions(transaction, due, ({ id }) => step.get(id) ?? {});
    for (const row of advanced) commands.set(row.id, row);
  }
  return foreign;
}

function openLane({ model, log, nodeOn }: ServiceContext, lane: Lane, wakeRelay: () => void): Processor<NodeResult> {
  const dropped = new Map<string, Dropped>();
  let loggedAtMs = 0;
  const drop = (token: string, reason: keyof Dropped): void => {
    const counts = dropped.get(token) ?? { malformed: 0, foreign: 0 };
    counts[reason]++;
    dropped.set(token, counts);
  };
  return {
    async process(deliveries) {
      const messages = deliveries.map(({ message }) => message);
      const reports = messages.flatMap(({ token, result }) => (result ? [{ token, result }] : []));
      if (reports.length > 0) await model.catchUp();
      const foreign = await lane.commit({ operation: 'action.report' }, (transaction) =>
        applyReports(transaction, model, reports),
      );
      for (const { token, result } of messages) if (!result) drop(token, 'malformed');
      for (const { token } of foreign) drop(token, 'foreign');
      if (reports.length > foreign.length) wakeRelay();
    },
    async tick() {
      if (dropped.size === 0 || Date.now() - loggedAtMs < LOG_EVERY_MS) return;
      for (const [token, counts] of dropped) log.warn({ node: nodeOn(token)?.name, ...counts }, 'results were dropped');
      dropped.clear();
      loggedAtMs = Date.now();
    },
  };
}

export function resultReader(context: ServiceContext, wakeRelay: () => void): Reader<NodeResult> {
  return { stream: resultStream, open: (lane) => openLane(context, lane, wakeRelay) };
}
