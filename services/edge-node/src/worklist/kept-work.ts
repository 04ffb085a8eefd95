import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { Logger } from 'pino';
import { Work } from './fetch.ts';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

function writeWhole(path: string, content: Buffer | string): void {
  writeFileSync(`${path}.part`, content, { mode: 0o600, flush: true });
  renameSync(`${path}.part`, path);
}

/** The last worklist, encrypted under a key that is not in the state folder. */
export class KeptWork {
  readonly #path: string;
  readonly #keyFile: string;
  readonly #creds: () => string;
  readonly #log: Logger;

  constructor(path: string, keyFile: string, creds: () => string, log: Logger) {
    this.#path = path;
    this.#keyFile = keyFile;
    this.#creds = creds;
    this.#log = log;
  }

  load(): Work | undefined {
    if (!existsSync(this.#path)) return undefined;
    try {
      const sealed = readFileSync(this.#path);
      const decipher = createDecipheriv(CIPHER, this.#key(), sealed.subarray(0, NONCE_BYTES));
      decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
      const text = Buffer.concat([decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
      return Work.parse(JSON.parse(text.toString()));
    } catch {
      this.#log.warn('the kept worklist is damaged or has another key, so collection waits for the server');
      return undefined;
    }
  }

  save(work: Work): void {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.#key(), nonce);
    const parts = [nonce, cipher.update(JSON.stringify(work)), cipher.final(), cipher.getAuthTag()];
    writeWhole(this.#path, Buffer.concat(parts));
  }

  #key(): Buffer {
    return Buffer.from(hkdfSync('sha256', this.#keyMaterial(), '', 'fleetglass worklist', 32));
  }

  /** A file of its own outlasts a rotation. Where none can be made, as in a mounted secret, the credentials serve. */
  #keyMaterial(): string {
    try {
      if (!existsSync(this.#keyFile)) writeWhole(this.#keyFile, randomBytes(32).toString('base64url'));
      return readFileSync(this.#keyFile, 'utf8');
    } catch {
      return this.#creds();
    }
  }
}
