/** The part of the `macaroon` package that is used. It ships no types. */
declare module 'macaroon' {
  export interface Macaroon {
    readonly identifier: Uint8Array;
    addFirstPartyCaveat(condition: string): void;
    /** `check` returns null to accept a caveat, or the reason not to. */
    verify(rootKey: Uint8Array, check: (condition: string) => string | null): void;
    exportJSON(): object;
  }
  const library: {
    newMacaroon(options: { identifier: string; rootKey: Uint8Array; version: 2 }): Macaroon;
    importMacaroon(json: object): Macaroon;
  };
  export default library;
}
