import { ApiError, desiredViolations, componentTypeOperations as operations } from '@fleetglass/contracts';
import { definitionViolations } from '@fleetglass/contracts/definitions';
import {
  type Handler,
  mergePatch,
  refuseIfInUse,
  type ServiceContext,
  serveCreate,
  serveDelete,
  serveReads,
  serveUpdate,
  type WriteStore,
} from '@fleetglass/runtime';
import { demandSecrets, fits, secretsWithin } from '../components/binding.ts';
import { components } from '../components/table.ts';
import { refuseWidening, replacing } from '../settings/widening.ts';
import { type TypeRow, types } from './table.ts';

const MAX_DEFINITION_BYTES = 128 * 1024;
const MAX_NAMED = 5;

function checkDefinition({ name, inputs = {}, datapoints = {}, tasks = [], commands = {} }: Partial<TypeRow>): void {
  // A worklist has its types in a map by name, from which this one would vanish.
  if (name === '__proto__') throw ApiError.onField('unacceptable', 'name', 'cannot be used for a type');
  const definition = { inputs, datapoints, tasks, commands };
  if (Buffer.byteLength(JSON.stringify(definition)) > MAX_DEFINITION_BYTES) {
    throw new ApiError('too_large', `A type's definition has at most ${MAX_DEFINITION_BYTES} bytes.`);
  }
  const violations = definitionViolations(definition);
  if (violations.length > 0) throw ApiError.onFields('unacceptable', violations);
}

function demandCustom({ name, built_in }: TypeRow): void {
  if (built_in)
    throw new ApiError(
      'conflict',
      `The type "${name}" is built in. Create a copy under another name, and change that.`,
    );
}

async function refuseMisfits(
  store: WriteStore,
  misfits: { id: string }[],
  what: string,
  advice: string,
): Promise<void> {
  if (misfits.length === 0) return;
  const named = await store.select(
    components,
    (sql) => sql`t.id = any(${misfits.map(({ id }) => id)}::uuid[])`,
    MAX_NAMED,
  );
  const detail = `The ${what} of ${misfits.length} of its components would no longer fit (${named.map(({ name }) => name).join(', ')}).`;
  throw new ApiError('conflict', `${detail} ${advice}`);
}

async function checkComponentsFit({ fleet }: ServiceContext, store: WriteStore, type: TypeRow): Promise<void> {
  const data = { ...fleet.data, type: replacing(fleet.data.type, type) };
  const bound = await store.unscoped().select(components, (sql) => sql`t.type_id = ${type.id}`);
  // One that has lost an inherited input already is no reason to refuse.
  const misfits = bound.filter((component) => !fits(data, component) && fits(fleet.data, component));
  await refuseMisfits(store, misfits, 'inputs', 'Give a new input a default, or apply other inputs first.');
  const undesirable = bound.filter(({ desired }) => desiredViolations(type, desired).length > 0);
  await refuseMisfits(store, undesirable, 'desired values', 'Change or remove those first.');
}

export function typeHandlers(context: ServiceContext): Handler[] {
  return [
    ...serveReads(operations, types),
    serveCreate(operations.create, types, (input) => {
      checkDefinition(input);
      return input;
    }),
    serveUpdate(
      operations.update,
      types,
      async ({ variables, ...changes }, call, before) => {
        demandCustom(before);
        checkDefinition({ ...before, ...changes });
        if (changes.inputs || changes.tasks || changes.commands) {
          await demandSecrets(
            call,
            secretsWithin(context.fleet, context.fleet.componentsOf(before.id)),
            'Changing this type',
          );
        }
        return { ...changes, variables: variables && mergePatch('variables', before.variables, variables) };
      },
      async (type, { caller, store }) => {
        await checkComponentsFit(context, store, type);
        refuseWidening(context, caller, { data: { type: replacing(context.fleet.data.type, type) } });
        return type;
      },
    ),
    serveDelete(operations.delete, types, async (type, { store }) => {
      demandCustom(type);
      refuseIfInUse(`The type "${type.name}"`, [await store.usage(components, (sql) => sql`t.type_id = ${type.id}`)]);
    }),
  ];
}
