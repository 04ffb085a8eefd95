import { API_PREFIX, type Dialect, type HttpBinding, type Operation, withAliases } from '@fleetglass/contracts';

/** One method and path. It has an operation that answers once, a subscription, or both. */
export interface Route extends HttpBinding {
  /** From the server's root. */
  path: string;
  /** Set on the route where the operation answers in another protocol. */
  dialect?: Dialect;
  /** The one that answers once, if there is one. */
  operation: Operation;
  live: Operation | undefined;
}

function bindingsOf({ http, dialect, visibility }: Operation): Omit<Route, 'operation' | 'live'>[] {
  if (!http || visibility !== 'external') return [];
  const own = { ...http, path: API_PREFIX + http.path };
  return dialect ? [own, { method: http.method, path: dialect.path, dialect }] : [own];
}

export function routesOf(catalog: readonly Operation[]): Route[] {
  const routes = new Map<string, Route>();
  for (const operation of catalog.flatMap(withAliases)) {
    for (const binding of bindingsOf(operation)) {
      const key = `${binding.method} ${binding.path}`;
      const other = routes.get(key);
      const isLive = operation.kind === 'subscription';
      if (other && (isLive ? other.live : other.operation.kind !== 'subscription')) {
        throw new Error(`${operation.name} and ${other.operation.name} both have the route ${key}.`);
      }
      routes.set(key, {
        ...binding,
        operation: isLive && other ? other.operation : operation,
        live: isLive ? operation : other?.live,
      });
    }
  }
  return [...routes.values()];
}

export function hasBody({ method }: HttpBinding): boolean {
  return method === 'POST' || method === 'PATCH';
}

export function pathFields({ path }: HttpBinding): string[] {
  return Array.from(path.matchAll(/\{(\w+)\}/g), ([, field = '']) => field);
}

/** Hono reads a colon as a parameter, so `:verb` is routed as a segment of its own, marked by a space that no URL has. */
export function routingPath(path: string): string {
  return path.replace(/(?::|%3[Aa])([a-z_]+)$/, '/ $1');
}

export function routingPattern({ path }: HttpBinding): string {
  return routingPath(path).replaceAll(/\{(\w+)\}/g, ':$1{[^/ ]+}');
}
