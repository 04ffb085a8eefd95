import type { BusSettings } from '@fleetglass/contracts/bus';

/** What a deployment gives the service so that it can let nodes onto the bus. */
export interface NodeAccess {
  /** A connection to the server's system account, which takes accounts. */
  system: BusSettings;
  /** The text of the services' creds file. It names the account that nodes import from. */
  meshCreds: string;
  /** The seed of an operator signing key, `SO…`. */
  signingSeed: string;
  /** Where nodes connect. */
  url: string;
  /** The PEM certificate that nodes should trust. */
  ca: string | null;
}
