import { isIPv6 } from 'node:net';
import { isInput, templateParts } from '@fleetglass/contracts';
import { type Bindings, type Escape, invalidInput, isHost, required, withoutControls } from '../bindings.ts';

/** Escapes each value for the part of the URL that it lands in. */
function inUrl(startsWithInput: boolean, isAlone: boolean): Escape {
  return (value, refuse, before) => {
    if (before === '' && startsWithInput) {
      // It is the URL, its base, or its scheme.
      if (isAlone) return withoutControls(value, refuse, before);
      return /[?#]/.test(value)
        ? refuse('cannot hold "?" or "#"')
        : withoutControls(value.replace(/\/$/, ''), refuse, before);
    }
    if (/^[a-z]+:\/\/[^/?#]*$/i.test(before)) {
      if (!isHost(value)) return refuse('must be a host name, an IP address or a port');
      return isIPv6(value) ? `[${value}]` : value;
    }
    const isInPath = !/[?#]/.test(before);
    // A server may decode a slash before it routes.
    if (isInPath && /[/\\]|^\.{0,2}$/.test(value)) refuse('must be one step of a path');
    return encodeURIComponent(value.toWellFormed());
  };
}

/** A query parameter whose value is absent is left out. */
export function urlOf(template: string, bindings: Bindings): URL {
  const parts = templateParts(template);
  const escaped = inUrl(isInput(parts[0]), parts.length === 1);
  const [base = '', ...rest] = template.split('?');
  const address = required('url', bindings.text(base, escaped));
  const query = (rest.length > 0 ? rest.join('?').split('&') : []).flatMap(
    (parameter) => bindings.text(parameter, (value, refuse) => escaped(value, refuse, '?')) ?? [],
  );
  const url = URL.parse(query.length > 0 ? `${address}?${query.join('&')}` : address);
  if (!url || !['http:', 'https:'].includes(url.protocol))
    throw invalidInput('url', 'must be an http:// or https:// URL');
  if (url.username || url.password) throw invalidInput('url', 'cannot hold a user name or password');
  return url;
}
