import { createHmac, timingSafeEqual } from 'node:crypto';
import { ApiError } from '@fleetglass/contracts';

const SIGNATURE_LENGTH = 22;

/** Page tokens for one query. A token is signed together with that query, so it fits no other and cannot be edited. */
export class PageTokens {
  readonly #key: Uint8Array;
  readonly #query: () => string;

  constructor(key: Uint8Array, query: () => string) {
    this.#key = key;
    this.#query = query;
  }

  /** `position` is any JSON: whatever the list needs to carry on. */
  write(position: unknown): string {
    const body = Buffer.from(JSON.stringify(position)).toString('base64url');
    return this.#sign(body) + body;
  }

  /** What `write` was given, or undefined for the first page. */
  read<Position>(token: string | undefined): Position | undefined {
    if (!token) return undefined;
    const body = token.slice(SIGNATURE_LENGTH);
    const [given, expected] = [Buffer.from(token.slice(0, SIGNATURE_LENGTH)), Buffer.from(this.#sign(body))];
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
      throw ApiError.onField(
        'invalid_page_token',
        'page_token',
        'is not from this query. Between pages, only page_size and fields may change',
      );
    }
    return JSON.parse(Buffer.from(body, 'base64url').toString());
  }

  #sign(body: string): string {
    return createHmac('sha256', this.#key)
      .update(`${this.#query()}\n${body}`)
      .digest('base64url')
      .slice(0, SIGNATURE_LENGTH);
  }
}
