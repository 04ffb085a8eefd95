import { resolveInputs, winners } from '@fleetglass/contracts';
import fc from 'fast-check';
import { explain } from './explanation.ts';

const inputs = { a: { type: 'integer' }, b: { type: 'secret' } };
const mapOf = (value) => fc.dictionary(fc.constantFrom('a', 'b', 'c'), value);
const settings = fc.record({
  variables: mapOf(fc.oneof(fc.nat(), fc.string())),
  labels: mapOf(fc.string()),
  secret_ids: mapOf(fc.string()),
  isReadable: fc.boolean(),
});
const stacks = fc
  .array(settings, { maxLength: 6 })
  .map((all) => all.map((one, place) => ({ ...one, source: 'group', id: `${place}`, name: `g${place}` })));
const rowsOf = (layers) => [...explain({ layers, inputs, canRead: (one) => one.isReadable, secretName: (id) => id })];
const valuesOf = (rows, kind) =>
  Object.fromEntries(rows.filter((row) => row.kind === kind && row.value !== null).map((row) => [row.key, row.value]));

test('the explained values are those that the cascade gives', () => {
  const property = fc.property(stacks, (stack) => {
    const layers = stack.map((layer) => ({ ...layer, isReadable: true }));
    const rows = rowsOf(layers);
    const { values, secretIds } = resolveInputs(inputs, layers);
    expect(valuesOf(rows, 'variable')).toEqual(winners(layers, 'variables'));
    expect(valuesOf(rows, 'label')).toEqual(winners(layers, 'labels'));
    expect(valuesOf(rows, 'secret')).toEqual(winners(layers, 'secret_ids'));
    expect(valuesOf(rows, 'input')).toEqual({ ...values, ...secretIds });
  });
  fc.assert(property, { seed: 5 });
});

test('an unreadable source is never named, and its labels that lose make no difference', () => {
  const property = fc.property(stacks, (layers) => {
    const rows = rowsOf(layers);
    const named = rows.flatMap((row) => [row, ...row.shadowed, ...row.passed_over]).map((one) => one.source_name);
    for (const { name, isReadable } of layers) if (!isReadable) expect(named).not.toContain(name);

    const stripped = layers.map((layer, place) => {
      const wins = ([key]) => layers.slice(place + 1).every(({ labels }) => !(key in labels));
      const labels = Object.fromEntries(Object.entries(layer.labels).filter(wins));
      return layer.isReadable ? layer : { ...layer, labels };
    });
    expect(new Set(rowsOf(stripped))).toEqual(new Set(rows));
  });
  fc.assert(property, { seed: 5 });
});
