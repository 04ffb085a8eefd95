// biome-ignore lint/suspicious/noExplicitAny: tests assert on the shape of whatever JSON comes back
export type Json = any;

export interface Reply {
  status: number;
  /** Parsed when it is JSON, text when it is not, and undefined when there is none. */
  body: Json;
  headers: Headers;
}

type Call = (path: string, body?: unknown, options?: { headers?: Record<string, string> }) => Promise<Reply>;

export interface Api extends Record<'get' | 'post' | 'patch' | 'delete', Call> {
  /** The items of every page. */
  all(path: string): Promise<Json[]>;
}

/** Paths are below /api/v1. The address and token are asked for at each call, since a restart can change them. */
export function apiClient(url: () => string, token: () => string | undefined): Api {
  const method =
    (name: string): Call =>
    async (path, body, options) => {
      const headers = new Headers(token() ? { Authorization: `Bearer ${token()}` } : {});
      if (body !== undefined) headers.set('Content-Type', 'application/json');
      for (const [key, value] of Object.entries(options?.headers ?? {})) headers.set(key, value);
      const response = await fetch(`${url()}/api/v1${path}`, {
        method: name,
        headers,
        body: JSON.stringify(body),
        redirect: 'manual',
      });
      const text = await response.text();
      const isJson = response.headers.get('Content-Type')?.includes('json');
      return {
        status: response.status,
        body: text ? (isJson ? JSON.parse(text) : text) : undefined,
        headers: response.headers,
      };
    };
  const get = method('GET');

  async function all(path: string): Promise<Json[]> {
    const [route, search] = path.split(/\?(.*)/s);
    const query = new URLSearchParams(search);
    if (!query.has('page_size')) query.set('page_size', '1000');
    const items = [];
    for (;;) {
      const page = succeeded(await get(`${route}?${query}`));
      items.push(...(page.items ?? page.rows));
      if (!page.next_page_token) return items;
      query.set('page_token', page.next_page_token);
    }
  }
  return { get, post: method('POST'), patch: method('PATCH'), delete: method('DELETE'), all };
}

/** The body of a reply that set-up depends on. */
export function succeeded({ status, body }: Reply): Json {
  if (status >= 300) throw new Error(`The request failed with ${status}: ${JSON.stringify(body)}`);
  return body;
}
