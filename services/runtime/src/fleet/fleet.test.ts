import { contenders } from '@fleetglass/contracts';
import fc from 'fast-check';
import { Coverage } from '../access/coverage.ts';
import { Replica } from '../replicas/replica.ts';
import { Fleet } from './fleet.ts';

const ids = (stem, count) => Array.from({ length: count }, (_, index) => `${stem}${index}`);
const [locations, components, systems, groups] = [ids('l', 4), ids('c', 4), ids('s', 2), ids('g', 3)];
const oneOf = (values) => fc.constantFrom(...values);
const orNone = (values) => oneOf([null, ...values]);

const settings = {
  labels: fc.dictionary(oneOf(['site', 'tier']), oneOf(['a', 'b'])),
  variables: fc.dictionary(oneOf(['limit', 'port']), fc.nat(99)),
  secret_ids: fc.dictionary(oneOf(['password']), oneOf(['x', 'y'])),
};
const constant = (value) => fc.constant(value);
const put = (kind, id, fields) => fc.record({ kind: constant(kind), entry: fc.record({ id, ...settings, ...fields }) });

/** A location's parent has a lower number, so there is no loop. */
const edit = fc.oneof(
  fc
    .nat(3)
    .chain((index) => put('location', constant(locations[index]), { parent_id: orNone(locations.slice(0, index)) })),
  put('component', oneOf(components), {
    location_id: orNone(locations),
    type_id: orNone(['t']),
    plain_inputs: settings.variables,
    secret_inputs: constant({}),
  }),
  put('system', oneOf(systems), { location_id: orNone(locations), member_ids: fc.subarray(components) }),
  put('group', oneOf(groups), {
    weight: fc.nat(1),
    member_ids: fc.subarray(components),
    filter: orNone(["labels.site == 'a'", "'l1' in path", "'s0' in systems"]),
  }),
  put('defaults', constant('tenant'), {}),
  put('component_type', constant('t'), {
    inputs: constant({ port: { type: 'integer', default: 100 } }),
    secret_ids: constant({}),
  }),
  fc.record({ kind: constant('group'), removed: oneOf(groups) }),
  fc.record({ kind: constant('system'), removed: oneOf(systems) }),
);

function emptyFleet() {
  const replicas = new Map();
  const of = ({ name }) => replicas.get(name) ?? replicas.set(name, new Replica()).get(name);
  const fleet = new Fleet({ of });
  const apply = ({ kind, entry, removed }) =>
    of({ name: kind }).apply(removed ?? entry.id, entry && { ...entry, name: entry.id, tenant_id: 'tenant' });
  for (const id of locations)
    apply({ kind: 'location', entry: { id, parent_id: null, labels: {}, variables: {}, secret_ids: {} } });
  return { fleet, coverage: new Coverage(fleet), apply, all: (name) => [...of({ name }).values()] };
}

/** The cascade as the manual states it, worked out from nothing: the holders, most specific first. */
function holdersOf(all, component) {
  const above = (id) =>
    id ? [all('location').find((location) => location.id === id)].flatMap((at) => [at, ...above(at.parent_id)]) : [];
  const byName = (left, right) => left.name.localeCompare(right.name);
  const served = all('system')
    .filter(({ member_ids }) => member_ids.includes(component.id))
    .sort(byName);
  const type = all('component_type')
    .filter(({ id }) => id === component.type_id)
    .map((entry) => ({ ...entry, variables: { port: 100, ...entry.variables } }));
  const own = [
    ...type.map(() => ({ id: component.id, labels: {}, variables: component.plain_inputs, secret_ids: {} })),
    component,
  ];
  const rest = [...served, ...above(component.location_id), ...all('defaults'), ...type];
  const tests = {
    "labels.site == 'a'": [...own, ...rest].find(({ labels }) => 'site' in labels)?.labels.site === 'a',
    "'l1' in path": above(component.location_id).some(({ id }) => id === 'l1'),
    "'s0' in systems": served.some(({ id }) => id === 's0'),
  };
  const joined = all('group').filter(({ member_ids, filter }) => member_ids.includes(component.id) || tests[filter]);
  return [...own, ...joined.sort((left, right) => right.weight - left.weight || byName(left, right)), ...rest];
}

test('after any edits, the most specific setting wins, and listeners hear of every component that changed', () => {
  const property = fc.property(fc.array(edit, { maxLength: 25 }), (edits) => {
    const { fleet, apply, all } = emptyFleet();
    let told = [];
    fleet.onChange((changed) => told.push(...changed));
    for (const step of edits) {
      const before = components.map((id) => JSON.stringify(fleet.facts(id)));
      told = [];
      apply(step);
      for (const component of all('component')) {
        const [facts, holders] = [fleet.facts(component.id), holdersOf(all, component)];
        const merged = (kind) => Object.assign({}, ...holders.toReversed().map((holder) => holder[kind]));
        expect([{ ...facts.labels }, { ...facts.vars }]).toEqual([merged('labels'), merged('variables')]);
        const setters = holders.filter(({ secret_ids }) => 'password' in secret_ids);
        expect(contenders(facts.layers, 'secret_ids', 'password').map(({ id }) => id)).toEqual(
          setters.map(({ id }) => id),
        );
        if (JSON.stringify(facts) !== before[components.indexOf(component.id)]) expect(told).toContain(component.id);
      }
    }
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});

test('a reach covers the same components by test and by list, and an intersection exactly those of both', () => {
  const roots = fc.subarray([...locations, ...components, ...systems, ...groups], { maxLength: 3 });
  const property = fc.property(fc.array(edit, { maxLength: 20 }), roots, roots, (edits, left, right) => {
    const { coverage, apply, all } = emptyFleet();
    for (const step of edits) {
      apply(step);
      const present = all('component');
      const expected = (reach) =>
        present
          .filter((component) => holdersOf(all, component).some(({ id }) => reach.includes(id)))
          .map(({ id }) => id);
      const tested = (reach) =>
        present.map(({ id }) => id).filter((component_id) => coverage.test(reach)({ component_id }));
      expect(tested(left)).toEqual(expected(left));
      expect(present.map(({ id }) => id).filter((id) => coverage.componentIds(left).includes(id))).toEqual(
        expected(left),
      );
      const both = expected(left).filter((id) => expected(right).includes(id));
      expect(tested(coverage.intersect(left, right))).toEqual(both);
      if (coverage.covers(left, right)) expect(both).toEqual(expected(right));
    }
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});
