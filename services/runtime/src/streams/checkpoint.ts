import { ApiError } from '@fleetglass/contracts';
import type { StreamInfo } from '@nats-io/jetstream';
import type { Pool, Sql } from '../storage/database.ts';
import { epochOf } from './mesh.ts';

/** More than any stream will have held, so positions in a new stream lie above those in the old one. */
const POSITIONS_PER_EPOCH = 2 ** 40;

interface LaneRow {
  stream_epoch: string | null;
  base: number;
  sequence: number;
}

/** A lane's stored position. Claiming it fences out whoever held it before. */
export class Checkpoint {
  readonly base: number;
  /** Nothing has been committed against this stream yet. */
  readonly isFresh: boolean;
  sequence: number;
  readonly #name: string;
  readonly #holder: string;
  readonly #epoch: string;

  private constructor(name: string, holder: string, row: LaneRow, info: StreamInfo) {
    this.#name = name;
    this.#holder = holder;
    this.#epoch = epochOf(info);
    // A stream that ends before the stored position lost its tail in a power cut, and will use those numbers again.
    const continues = row.stream_epoch === this.#epoch && row.sequence <= info.state.last_seq;
    this.isFresh = !continues;
    this.base = continues || row.stream_epoch === null ? row.base : row.base + POSITIONS_PER_EPOCH;
    this.sequence = row.stream_epoch === this.#epoch ? Math.min(row.sequence, info.state.last_seq) : 0;
  }

  /** The stream is looked at after the claim, when the stored position can no longer move past its end. */
  static async claim(
    pool: Pool,
    name: string,
    streamInfo: () => Promise<StreamInfo>,
  ): Promise<[Checkpoint, StreamInfo]> {
    const holder = crypto.randomUUID();
    const [row] = await pool<[LaneRow]>`
      insert into lanes (name, holder) values (${name}, ${holder})
      on conflict (name) do update set holder = excluded.holder
      returning stream_epoch, base, sequence`;
    const info = await streamInfo();
    return [new Checkpoint(name, holder, row, info), info];
  }

  /** Comes first in a transaction, so that the row stays locked against a new claim until the commit. */
  async store(sql: Sql, sequence: number): Promise<void> {
    const { count } = await sql`
      update lanes set stream_epoch = ${this.#epoch}, base = ${this.base}, sequence = ${sequence}
      where name = ${this.#name} and holder = ${this.#holder}`;
    if (count === 0) throw new ApiError('unavailable', `Another copy has taken over ${this.#name}.`);
  }
}
