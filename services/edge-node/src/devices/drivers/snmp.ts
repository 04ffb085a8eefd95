import snmp, { type Varbind } from 'net-snmp';
import { type Bindings, invalidInput } from '../bindings.ts';
import { DeviceError } from '../device-error.ts';
import type { Driver, Reply } from '../driver.ts';
import { type Ask, openSession } from './snmp-session.ts';
import { oidOf, plainValue, varbindOf } from './snmp-values.ts';

/** Keeps an answer near the size of one Ethernet frame. */
const VALUES_PER_REQUEST = 30;
const MAX_ROWS = 2000;

interface Named {
  name: string;
  oid: string;
}

function namedOids(templates: Record<string, string>, bindings: Bindings): Named[] {
  return Object.entries(templates).flatMap(([name, template]) => {
    const oid = oidOf(template, bindings);
    return oid === undefined ? [] : { name, oid };
  });
}

function nulls(names: object): Reply {
  return Object.fromEntries(Object.keys(names).map((name) => [name, null]));
}

/** Walks the columns side by side. A row has its `index`, and what `blank` has for a cell that the device lacks. */
async function readTable(ask: Ask, columns: Named[], blank: Reply): Promise<Reply[]> {
  const rows = new Map<string, Reply>();
  let open = columns.map((column) => ({ ...column, last: column.oid, seen: new Set<string>(), isDone: false }));
  while (open.length > 0) {
    const asked = open.slice(0, VALUES_PER_REQUEST);
    const repetitions = Math.floor(VALUES_PER_REQUEST / asked.length);
    const answers = await ask<(Varbind | Varbind[])[]>((session, done) =>
      session.getBulk(
        asked.map(({ last }) => last),
        0,
        repetitions,
        done,
      ),
    );
    if (answers.length === 0) throw new DeviceError('bad_reply', 'The device gave no part of the table');
    for (const [position, column] of asked.entries()) {
      for (const varbind of [answers[position] ?? []].flat()) {
        column.isDone = snmp.isVarbindError(varbind) || !varbind.oid.startsWith(`${column.oid}.`);
        if (column.isDone) break;
        const index = varbind.oid.slice(column.oid.length + 1);
        if (column.seen.has(index))
          throw new DeviceError('bad_reply', `The column ${column.name} goes round in circles`);
        column.seen.add(index);
        column.last = varbind.oid;
        rows.set(index, Object.assign(rows.get(index) ?? { index, ...blank }, { [column.name]: plainValue(varbind) }));
      }
    }
    if (rows.size > MAX_ROWS) throw new DeviceError('bad_reply', `The table has more than ${MAX_ROWS} rows`);
    open = open.filter(({ isDone }) => !isDone);
  }
  return [...rows.values()];
}

export const driver = (): Driver<'snmp'> => ({
  async ask(request, call) {
    const { bindings } = call;
    const { set, get = {} } = request;
    const changes = (set ?? []).flatMap((change) => varbindOf(change, bindings) ?? []);
    if (set && changes.length === 0) throw invalidInput('set', 'has no value');
    const scalars = namedOids(get, bindings);
    const tables = Object.entries(request.tables ?? {}).map(([name, columns]) => ({
      name,
      columns: namedOids(columns, bindings),
      blank: nulls(columns),
    }));

    const ask = await openSession(request, call);
    if (set) {
      const missing = (await ask<Varbind[]>((session, done) => session.set(changes, done))).find(snmp.isVarbindError);
      if (missing) throw new DeviceError('refused', snmp.varbindError(missing));
    }
    const reply = nulls(get);
    for (let start = 0; start < scalars.length; start += VALUES_PER_REQUEST) {
      const asked = scalars.slice(start, start + VALUES_PER_REQUEST);
      const answers = await ask<Varbind[]>((session, done) =>
        session.get(
          asked.map(({ oid }) => oid),
          done,
        ),
      );
      for (const [position, { name, oid }] of asked.entries()) reply[name] = plainValue(answers[position] ?? { oid });
    }
    for (const { name, columns, blank } of tables) reply[name] = await readTable(ask, columns, blank);
    return reply;
  },
});
