import { ApiError } from '@fleetglass/contracts';
import type { Pool, ServiceContext, Vault } from '@fleetglass/runtime';
import { Secret, TOTP } from 'otpauth';
import type { PrincipalRow } from '../tables.ts';
import { verifyPassword } from './hashing.ts';
import { Throttle } from './throttle.ts';

const totpPurpose = (principal: PrincipalRow): string => `totp ${principal.id}`;

/** Checks passwords and TOTP codes, always through the throttle. */
export class SecretsCheck {
  readonly throttle: Throttle;
  readonly #pool: Pool;
  readonly #vault: Vault;

  constructor({ unscoped, vault }: ServiceContext) {
    this.throttle = new Throttle(unscoped.aside, vault);
    this.#pool = unscoped.aside;
    this.#vault = vault;
  }

  /** `account` stands in for a principal that does not exist, which is throttled like one that does. */
  signIn(
    principal: PrincipalRow | undefined,
    account: string,
    password: string,
    code: string | undefined,
    address: string | undefined,
  ): Promise<'right' | 'wrong' | 'incomplete'> {
    return this.throttle.attempt(principal?.id ?? account, address, async () => {
      if (!(await verifyPassword(password, principal?.password_hash)) || !principal || principal.disabled)
        return 'wrong';
      if (!principal.has_totp) return 'right';
      if (!code) return 'incomplete';
      return (await this.#useCode(principal, code)) ? 'right' : 'wrong';
    });
  }

  async demandPassword(principal: PrincipalRow, field: string, password: string): Promise<void> {
    const verdict = await this.throttle.attempt(principal.id, undefined, async () => {
      if (!(await verifyPassword(password, principal.password_hash))) return 'wrong';
      // Knowing the password must not wipe out the wrong guesses at a code.
      return principal.has_totp ? 'incomplete' : 'right';
    });
    if (verdict === 'wrong') throw ApiError.onField('unacceptable', field, 'is not your password');
  }

  async demandCode(principal: PrincipalRow, code: string): Promise<void> {
    const verdict = await this.throttle.attempt(principal.id, undefined, async () =>
      (await this.#useCode(principal, code)) ? 'right' : 'wrong',
    );
    if (verdict === 'wrong')
      throw ApiError.onField(
        'unacceptable',
        'code',
        "is wrong, or has been used. Check the device's clock, or wait for the next one",
      );
  }

  async newTotp(principal: PrincipalRow): Promise<{ sealed: string; secret: string; uri: string }> {
    const totp = new TOTP({ issuer: 'Fleetglass', label: principal.name, secret: new Secret() });
    await this.#pool`delete from totp_steps where principal_id = ${principal.id}`;
    return {
      sealed: this.#vault.seal(totpPurpose(principal), totp.secret.base32),
      secret: totp.secret.base32,
      uri: totp.toString(),
    };
  }

  /** Accepts the codes of the steps next to the present one too, for clocks that differ. */
  async #useCode(principal: PrincipalRow, code: string): Promise<boolean> {
    const token = code.replaceAll(' ', '');
    if (!principal.sealed_totp || !/^\d{6}$/.test(token)) return false;
    const totp = new TOTP({
      secret: Secret.fromBase32(this.#vault.open(totpPurpose(principal), principal.sealed_totp)),
    });
    const timestamp = Date.now();
    const offset = totp.validate({ token, timestamp, window: 1 });
    if (offset === null) return false;
    const { count } = await this.#pool`
      insert into totp_steps values (${principal.id}, ${totp.counter({ timestamp }) + offset})
      on conflict (principal_id) do update set step = excluded.step where totp_steps.step < excluded.step`;
    return count > 0;
  }
}
