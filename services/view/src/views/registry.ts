import { ApiError } from '@fleetglass/contracts';
import { notFound, type ServiceContext } from '@fleetglass/runtime';
import { composeView } from '../saved/composing.ts';
import { endingOnEdit } from '../saved/edits.ts';
import { type SavedViewRow, savedViews } from '../saved/table.ts';
import type { ComputedView, ViewSpec } from './declaration.ts';
import { type Description, describeView } from './listing.ts';
import { computedFrom } from './mirrored.ts';

interface BuiltIn {
  declared: ViewSpec;
  computed: ComputedView;
}

/** The views that can be run: the built-in ones, and each tenant's saved ones, which anyone in it may run. */
export class Registry {
  readonly #context: ServiceContext;
  readonly #builtIn = new Map<string, BuiltIn>();

  constructor(context: ServiceContext, views: readonly ViewSpec[]) {
    this.#context = context;
    for (const declared of views) {
      const computed = 'source' in declared ? computedFrom(context, declared) : declared;
      this.#builtIn.set(declared.name, { declared, computed });
    }
  }

  builtIn(name: string): BuiltIn | undefined {
    return this.#builtIn.get(name.toLowerCase());
  }

  sourceOf({ source }: Pick<SavedViewRow, 'source'>): BuiltIn {
    const found = this.builtIn(source);
    if (found) return found;
    const names = [...this.#builtIn.keys()].sort().join(', ');
    throw ApiError.onField('unknown_reference', 'source', `must be a built-in view: ${names}`);
  }

  async find(tenantId: string, reference: string): Promise<ComputedView> {
    const builtIn = this.builtIn(reference);
    if (builtIn) return builtIn.computed;
    const saved = await this.#context.unscoped.storeIn(tenantId).find(savedViews, reference);
    if (!saved) throw notFound('view', reference);
    return endingOnEdit(this.#context, saved, composeView(saved, this.sourceOf(saved).computed));
  }

  async describe(tenantId: string): Promise<Description[]> {
    const stored = await this.#context.unscoped.storeIn(tenantId).select(savedViews, (sql) => sql`true`);
    const saved = stored
      .filter(({ name }) => !this.builtIn(name))
      .map((row) => {
        const { declared, computed } = this.sourceOf(row);
        return { ...describeView(composeView(row, computed)), permissions: [...declared.permissions], saved: true };
      });
    return [...Array.from(this.#builtIn.values(), ({ declared }) => describeView(declared)), ...saved];
  }
}
