/** For each code, whether it shows that the device is there. */
const answered = {
  unreachable: false,
  timeout: false,
  invalid_input: false,
  busy: false,
  aborted: false,
  internal: false,
  unauthorized: true,
  untrusted: true,
  refused: true,
  bad_reply: true,
  bad_value: true,
  incomplete: true,
  overflow: true,
};

export type DeviceErrorCode = keyof typeof answered;

export class DeviceError extends Error {
  readonly code: DeviceErrorCode;

  constructor(code: DeviceErrorCode, message: string) {
    super(message);
    this.name = 'DeviceError';
    this.code = code;
  }

  get answered(): boolean {
    return answered[this.code];
  }
}

/** A property of whatever a library threw, as text. */
export function detailOf(error: unknown, property: string): string {
  return typeof error === 'object' && error !== null ? String(Reflect.get(error, property) ?? '') : '';
}

const networkFaults: Record<string, string> = {
  ECONNREFUSED: 'The connection was refused',
  ECONNRESET: 'The device dropped the connection',
  EPIPE: 'The device dropped the connection',
  ENOTFOUND: 'The host name is unknown',
  EAI_AGAIN: 'The host name could not be looked up',
  EHOSTUNREACH: 'There is no route to the device',
  ENETUNREACH: 'There is no route to the device',
};

/** For an error of a socket, plain or TLS. */
export function networkFailure(error: unknown): DeviceError {
  if (error instanceof DeviceError) return error;
  const code = detailOf(error, 'code');
  if (/CERT|UNABLE_TO_VERIFY/.test(code))
    return new DeviceError('untrusted', `The certificate is not trusted (${code})`);
  if (code.startsWith('ERR_SSL')) return new DeviceError('bad_reply', `TLS could not be set up (${code})`);
  return new DeviceError(
    'unreachable',
    networkFaults[code] ?? `The connection failed (${code || detailOf(error, 'message')})`,
  );
}
