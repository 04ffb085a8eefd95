import type { Place } from '@fleetglass/contracts';

/** A row of a read model, in memory. Filters and columns read its other properties by name. */
export class Row {
  [column: string]: unknown;
  /** Tells it from every other row of its source, on every copy of the service. */
  readonly rowKey: string;
  readonly tenantId: string;
  readonly component_id: string | null;
  /** What decides who sees it: its component, else its node. Empty with neither. */
  readonly ownerId: string;
  readonly lane: number;
  /** The component's name now. Undefined hides the row: the component is deleted, or not known here yet. */
  component: string | null | undefined;
  /** Set, with `component` null, where `component_id` is a system's. */
  system: string | null = null;
  /** No earlier than the stored revision that last changed it. */
  revision = 0;
  isGone = false;
  /** Its place in this copy's mirror, and the mirror's tick when it last changed. */
  slot = -1;
  tick = 0;

  constructor(
    rowKey: string,
    tenantId: string,
    componentId: string | null,
    lane: number,
    nodeId: string | null = null,
  ) {
    this.rowKey = rowKey;
    this.tenantId = tenantId;
    this.component_id = componentId;
    this.ownerId = componentId ?? nodeId ?? '';
    this.lane = lane;
  }

  get place(): Place {
    return this.component_id ? { component_id: this.component_id } : { node_id: this.ownerId };
  }
}
