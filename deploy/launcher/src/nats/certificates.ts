import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readTextFile } from '../settings/text-file.ts';

/** Both in PEM. */
export interface Certificate {
  cert: string;
  key: string;
}

export function readCertificate(certPath: string, keyPath: string): Certificate {
  const [cert, key] = [readTextFile(certPath, '--nats-tls-cert'), readTextFile(keyPath, '--nats-tls-key')];
  const parse = <Parsed>(read: () => Parsed, fault: string): Parsed => {
    try {
      return read();
    } catch (cause) {
      throw new Error(fault, { cause });
    }
  };
  const parsed = parse(() => new X509Certificate(cert), '--nats-tls-cert must name a PEM certificate.');
  const privateKey = parse(() => createPrivateKey(key), '--nats-tls-key must name a PEM key with no passphrase.');
  if (!parsed.checkPrivateKey(privateKey)) throw new Error('--nats-tls-key is not the key of --nats-tls-cert.');
  if (parsed.validToDate < new Date())
    throw new Error(`The certificate of --nats-tls-cert expired on ${parsed.validTo}.`);
  return { cert, key };
}
