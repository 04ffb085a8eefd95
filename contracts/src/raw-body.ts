import { ApiError } from './errors.ts';

/** Bytes in another protocol's format, which reach the service as they were sent. */
export interface RawBody {
  mediaType: string;
  encoding: string;
  bytes: Uint8Array;
}

export interface RawBodySpec {
  description: string;
  /** The first is assumed when none is named. Parameters other than `charset` must match. */
  mediaTypes: readonly [string, ...string[]];
  /** Whether any other media type is read as the first. */
  ignoresMediaType?: boolean;
  /** The first is assumed when none is named. */
  encodings: readonly [string, ...string[]];
  /** Goes with the operation's `example`. */
  example: RawBody;
}

function plainMediaType(contentType: string): string {
  const parts = contentType.toLowerCase().replaceAll(/[\s"]/g, '').split(';');
  return parts.filter((part) => part !== '' && !part.startsWith('charset=')).join(';');
}

/** The declared media type that a `Content-Type` stands for. */
export function mediaTypeOf(spec: RawBodySpec, contentType: string | undefined): string | undefined {
  if (!contentType || spec.ignoresMediaType) return spec.mediaTypes[0];
  return spec.mediaTypes.find((declared) => plainMediaType(declared) === plainMediaType(contentType));
}

/** Names the bytes as the operation declares them, or refuses them with a 415. */
export function acceptRawBody(
  spec: RawBodySpec,
  bytes: Uint8Array,
  contentType: string | undefined,
  contentEncoding: string | undefined,
): RawBody {
  const refuse = (name: string, sent: string | undefined, known: readonly string[]): ApiError =>
    new ApiError('unsupported_media_type', `${name} is ${sent?.slice(0, 100)}. Send ${known.join(' or ')}.`);
  const mediaType = mediaTypeOf(spec, contentType);
  if (!mediaType) throw refuse('Content-Type', contentType, spec.mediaTypes);
  const encoding = contentEncoding?.toLowerCase() || spec.encodings[0];
  if (!spec.encodings.includes(encoding)) throw refuse('Content-Encoding', contentEncoding, spec.encodings);
  return { mediaType, encoding, bytes };
}
