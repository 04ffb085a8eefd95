import type { Socket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { snmpAuthProtocols, snmpPrivProtocols, snmpVersions } from '@fleetglass/contracts';
import snmp, { type Session, type User } from 'net-snmp';
import { type Bindings, invalidInput, required } from '../bindings.ts';
import { DeviceError, detailOf, networkFailure } from '../device-error.ts';
import type { Call, RequestOf } from '../driver.ts';

const SNMP_PORT = 161;
const RESEND_AFTER_MS = 1000;
const MAX_RECEIVED_BYTES = 1024 * 1024;

/** Sends one request. Its callback is the library's. */
export type Ask = <T>(send: (session: Session, done: (error: Error | null, answer?: T) => void) => void) => Promise<T>;

/** What the library's declarations leave out of a session. */
interface Internals {
  dgram: Socket;
  onMsg(datagram: Buffer): void;
  onSimpleGetResponse(request: unknown, message: { hasAuthentication(): unknown }): void;
}

function userOf(request: RequestOf<'snmp'>, bindings: Bindings): User {
  const [authKey, privKey] = [bindings.text(request.auth_password), bindings.text(request.priv_password)];
  if (privKey && !authKey) throw invalidInput('priv_password', 'needs an auth_password');
  return {
    name: required('username', bindings.text(request.username)),
    level: snmp.SecurityLevel[privKey ? 'authPriv' : authKey ? 'authNoPriv' : 'noAuthNoPriv'],
    ...(authKey && {
      authKey,
      authProtocol:
        snmp.AuthProtocols[bindings.choice('auth_protocol', request.auth_protocol, snmpAuthProtocols) ?? 'sha'],
    }),
    ...(privKey && {
      privKey,
      privProtocol:
        snmp.PrivProtocols[bindings.choice('priv_protocol', request.priv_protocol, snmpPrivProtocols) ?? 'aes'],
    }),
  };
}

/** The library's own messages can quote the community, or a digest made from the password. */
function failureOf(error: unknown): DeviceError {
  const [name, message, code] = [detailOf(error, 'name'), detailOf(error, 'message'), detailOf(error, 'code')];
  if (name === 'RequestTimedOutError') return new DeviceError('timeout', 'No answer in time');
  if (name === 'RequestFailedError')
    return new DeviceError(message.startsWith('AuthorizationError') ? 'unauthorized' : 'refused', message);
  if (detailOf(error, 'syscall')) return networkFailure(error);
  if (code === String(snmp.ResponseInvalidCode.ECouldNotDecrypt))
    return new DeviceError('unauthorized', 'The answer could not be decrypted');
  if (code === String(snmp.ResponseInvalidCode.EAuthFailure))
    return new DeviceError('unauthorized', message.startsWith('Authentication digest') ? 'Wrong Digest' : message);
  return new DeviceError('bad_reply', 'The answer is not valid SNMP');
}

/** A session that lasts until the call is over. */
export async function openSession(request: RequestOf<'snmp'>, call: Call): Promise<Ask> {
  const { bindings, signal } = call;
  const { host, port } = bindings.endpoint(request, SNMP_PORT);
  const user =
    bindings.choice('version', request.version, snmpVersions) === '3' ? userOf(request, bindings) : undefined;
  const community = user ? '' : required('community', bindings.text(request.community));
  const { address, family } = await lookup(host, { order: 'ipv4first' }).catch((error: unknown) => {
    throw networkFailure(error);
  });
  signal.throwIfAborted();
  const options = {
    port,
    transport: family === 6 ? ('udp6' as const) : ('udp4' as const),
    context: bindings.text(request.context) ?? '',
    reportOidMismatchErrors: true,
    // The call's own deadline comes first. A lost datagram of a poll is sent again, and that of a command is not.
    ...(call.isCommand
      ? { retries: 0, timeout: call.timeoutMs + RESEND_AFTER_MS }
      : { retries: 8, timeout: RESEND_AFTER_MS, backoff: 2 }),
  };
  const session = user
    ? snmp.createV3Session(address, user, options)
    : snmp.createSession(address, community, { ...options, version: snmp.Version2c });
  signal.addEventListener('abort', () => session.close(), { once: true });

  let fail: (error: DeviceError) => void = () => {};
  // The version is pinned, and a test covers each use.
  const internals = session as unknown as Internals;
  let receivedBytes = 0;
  // On a malformed datagram the library throws from its socket's listener, which would end the process.
  internals.dgram.removeAllListeners('message').on('message', (datagram: Buffer) => {
    call.hasAnswered = true;
    receivedBytes += datagram.length;
    if (receivedBytes > MAX_RECEIVED_BYTES)
      return fail(new DeviceError('bad_reply', `The device sent more than ${MAX_RECEIVED_BYTES} bytes`));
    try {
      internals.onMsg(datagram);
    } catch (error) {
      fail(failureOf(error));
    }
  });
  // It also believes an answer that has left out the authentication that was asked for.
  const accept = internals.onSimpleGetResponse;
  internals.onSimpleGetResponse = (pending, message) =>
    user?.authKey && !message.hasAuthentication()
      ? fail(new DeviceError('unauthorized', 'The answer is not authenticated'))
      : accept(pending, message);

  return (send) =>
    new Promise((resolve, reject) => {
      fail = reject;
      signal.throwIfAborted();
      send(session, (error, answer) => (error || answer === undefined ? reject(failureOf(error)) : resolve(answer)));
    });
}
