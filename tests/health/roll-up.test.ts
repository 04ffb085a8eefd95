import fc from 'fast-check';
import { Coverage } from '../../services/runtime/src/access/coverage.ts';
import { scopeOf } from '../../services/runtime/src/access/scope.ts';
import { Fleet } from '../../services/runtime/src/fleet/fleet.ts';
import { Replica } from '../../services/runtime/src/replicas/replica.ts';
import { Board } from '../../services/view/src/health/board.ts';
import { causesOf } from '../../services/view/src/health/causes.ts';
import { fleetHealthRows } from '../../services/view/src/health/fleet-health.ts';
import { HealthGraph } from '../../services/view/src/health/graph.ts';

const ids = (stem, count) => Array.from({ length: count }, (_, index) => `${stem}${index}`);
const [locations, components, systems] = [ids('l', 4), ids('c', 5), ids('s', 3)];
const oneOf = (values) => fc.constantFrom(...values);
const somewhere = oneOf([null, ...locations]);
const role = fc.record({
  member_ids: fc.subarray(components, { maxLength: 3 }),
  quorum: fc.nat(3),
  impact: oneOf(['outage', 'degraded', 'none']),
});
const staffed = (entry, roles) => ({
  ...entry,
  staffing: roles.map((one, index) => ({ ...one, name: `r${index}` })),
  member_ids: [...new Set(roles.flatMap(({ member_ids }) => member_ids))],
});
const severities = fc.subarray(['info', 'critical'], { maxLength: 1 });

/** A location's parent has a lower number, so there is no loop. */
const edit = fc.oneof(
  fc
    .nat(3)
    .chain((index) =>
      fc.record({ id: oneOf([locations[index]]), parent_id: oneOf([null, ...locations.slice(0, index)]) }),
    ),
  fc.record({ id: oneOf(components), location_id: somewhere }),
  fc
    .tuple(fc.record({ id: oneOf(systems), location_id: somewhere }), fc.array(role, { maxLength: 2 }))
    .map(([entry, roles]) =>
      staffed(
        entry,
        roles.map((one) => ({ ...one, quorum: Math.min(one.quorum, one.member_ids.length) })),
      ),
    ),
  fc.record({ id: oneOf(systems), isDeleted: oneOf([true]) }),
  fc.record({ id: oneOf([...components, ...systems]), severities }),
  fc.record({ id: oneOf(components), silence: oneOf([null, null, 'silent']) }),
);
const edits = fc.array(edit, { minLength: 10, maxLength: 40, size: 'max' });

/** The graph and a board that follows it, wired as in the service. */
function world() {
  const replicas = new Map();
  const of = ({ name }) => replicas.get(name) ?? replicas.set(name, new Replica()).get(name);
  const fleet = new Fleet({ of });
  const [graph, board, coverage] = [
    new HealthGraph(fleet, new Map()),
    new Board(fleet, new AbortController().signal),
    new Coverage(fleet),
  ];
  const [moved, transitions, evidence] = [new Set(), [], {}];
  fleet.onChange((changed) => changed.forEach(moved.add, moved));
  const apply = ({ id, isDeleted, severities, silence, ...fields }) => {
    const moment = { atMs: 0, cause: 'reporting', origin_id: id, alarm_id: null };
    const kind = { l: 'location', c: 'component', s: 'system' }[id[0]];
    if (severities || silence !== undefined) {
      if (!of({ name: kind }).get(id)) return;
      const news = severities
        ? { alarms: severities.map((severity) => ({ id: `${id}-${severity}`, severity })) }
        : { silence };
      evidence[id] = { ...evidence[id], ...news };
      graph.learn(id, news, moment);
    } else {
      const entry = { id, name: id, tenant_id: 't', labels: {}, variables: {}, secret_ids: {}, ...fields };
      of({ name: kind }).apply(id, isDeleted ? undefined : entry);
      graph.rearrange(moved, 0);
      moved.clear();
    }
    const changes = graph.takeChanges();
    for (const [changed, state] of changes.states) board.put(changed, state);
    transitions.push(...changes.transitions);
  };
  for (const [index, id] of locations.entries())
    apply({ id, parent_id: locations[index >> 1 === index ? -1 : index >> 1] ?? null });
  for (const [index, id] of components.entries()) {
    apply({ id, location_id: locations[index] ?? null });
    apply({ id, silence: null });
  }
  return {
    fleet,
    apply,
    transitions,
    evidence,
    outlook: (reach) => board.outlook('t', scopeOf(coverage, reach, null)),
  };
}

/** The manual's rules, worked out from nothing. Undefined where there is nothing to judge by. */
function naiveHealth({ fleet, evidence }, id) {
  const worst = (healths) => ['outage', 'degraded', 'unknown', 'healthy'].find((one) => healths.includes(one));
  const of = (other) => naiveHealth({ fleet, evidence }, other);
  const alarms = (evidence[id]?.alarms ?? []).map(({ severity }) => (severity === 'critical' ? 'outage' : 'degraded'));
  if (id[0] === 'c') return worst([...alarms, evidence[id].silence ? 'unknown' : 'healthy']);
  if (id[0] === 's') {
    const roles = fleet.systems.get(id).staffing.filter(({ impact, quorum }) => impact !== 'none' && quorum > 0);
    const given = roles.map(({ member_ids, quorum, impact }) => {
      const reach = (...healths) => member_ids.filter((member) => healths.includes(of(member))).length >= quorum;
      return reach('healthy') ? 'healthy' : reach('healthy', 'unknown') ? 'unknown' : impact;
    });
    return worst([...alarms, ...given]);
  }
  const isInside = (place) => place !== null && (place === id || isInside(fleet.locations.get(place).parent_id));
  const inside = (replica) => [...replica.values()].filter(({ location_id }) => isInside(location_id));
  const served = inside(fleet.systems).flatMap(({ member_ids }) => member_ids);
  const loose = inside(fleet.components).filter((component) => !served.includes(component.id));
  return worst([...inside(fleet.systems), ...loose].map((entry) => of(entry.id)));
}

function answers(outlook) {
  const why = ({ id }) => [...causesOf({ outlook, seesNode: () => false }, outlook.subject(id))];
  return [...fleetHealthRows(outlook, {})].map((row) => ({ ...row, causes: why(row) }));
}

test('after every change, each state is what the rules give, has a cause, and is the last one recorded', () => {
  const check = (steps) => {
    const state = world();
    for (const step of steps) {
      const [known, before] = [state.transitions.length, answers(state.outlook('tenant'))];
      state.apply(step);
      const recorded = state.transitions.slice(known);
      for (const { id, health, causes } of answers(state.outlook('tenant'))) {
        const was = before.find((row) => row.id === id)?.health;
        const told = recorded.filter(({ subject_id }) => subject_id === id).map((one) => one.health);
        const chains = causes.map(({ chain }) => chain);
        const found = [health, causes.length > 0, was ? told : [], chains];
        const wanted = [
          naiveHealth(state, id) ?? 'unknown',
          health !== 'healthy',
          was && was !== health ? [health] : [],
          chains.toSorted(),
        ];
        if (JSON.stringify(found) !== JSON.stringify(wanted)) expect([id, ...found]).toEqual([id, ...wanted]);
      }
    }
  };
  fc.assert(fc.property(edits, check), { seed: 5, numRuns: 100 });
});

test('a scoped caller gets the answers that they would get if nothing else existed', () => {
  const reaches = fc.subarray([...locations.slice(1), 's0', 'c0'], { minLength: 1, maxLength: 2 });
  let partial = 0;
  const check = (steps, reach) => {
    const [whole, cut] = [world(), world()];
    for (const step of steps) whole.apply(step);
    const outlook = whole.outlook(reach);
    const sees = (id) => outlook.subject(id) !== undefined;
    for (const id of locations) cut.apply({ id, parent_id: whole.fleet.locations.get(id).parent_id });
    for (const id of components)
      cut.apply({ id, location_id: sees(id) ? whole.fleet.components.get(id).location_id : null });
    for (const system of systems.filter(sees).map((id) => whole.fleet.systems.get(id))) {
      const roles = system.staffing.map((one) => ({ ...one, member_ids: one.member_ids.filter(sees) }));
      cut.apply(staffed(system, roles));
      if (outlook.isPartial(system.id)) partial++;
    }
    for (const [id, { alarms = [], silence }] of Object.entries(whole.evidence).filter(([one]) => sees(one))) {
      cut.apply({ id, severities: alarms.map(({ severity }) => severity) });
      if (silence !== undefined) cut.apply({ id, silence });
    }
    const timeless = (rows) => rows.map(({ since, ...row }) => row);
    expect(timeless(answers(outlook))).toEqual(timeless(answers(cut.outlook(reach))));
    expect(answers(outlook).filter(({ id, since }) => outlook.isPartial(id) && since)).toEqual([]);
    const hidden = [...locations, ...components, ...systems].filter((id) => !sees(id));
    expect(hidden.filter((id) => JSON.stringify(answers(outlook)).includes(id))).toEqual([]);
  };
  fc.assert(fc.property(edits, reaches, check), { seed: 5, numRuns: 200 });
  expect(partial).toBeGreaterThan(20);
});
