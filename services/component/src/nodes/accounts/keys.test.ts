import { createHash } from 'node:crypto';
import { createUser, fromSeed, Prefix } from '@nats-io/nkeys';
import { keyPair, operatorKeyPair } from './keys.ts';

const secretOf = (text) => createHash('sha256').update(text).digest();
const textOf = (bytes) => Buffer.from(bytes).toString();

test.each([Prefix.Operator, Prefix.Account, Prefix.User])('keys of role %d are those of the nkeys package', (role) => {
  const ours = keyPair(role, secretOf(`role ${role}`));
  const theirs = fromSeed(ours.getSeed());
  const message = Buffer.from('a message');
  expect(ours.getPublicKey()).toBe(theirs.getPublicKey());
  expect(textOf(ours.getPrivateKey())).toBe(textOf(theirs.getPrivateKey()));
  expect([...ours.sign(message)]).toEqual([...theirs.sign(message)]);
});

test("an operator's seed is read back, and any other is refused", () => {
  const pair = keyPair(Prefix.Operator, secretOf('operator'));
  const seed = textOf(pair.getSeed());
  expect(operatorKeyPair(seed).getPublicKey()).toBe(pair.getPublicKey());
  const mistyped = `${seed.slice(0, 20)}${seed[20] === 'A' ? 'B' : 'A'}${seed.slice(21)}`;
  for (const other of [mistyped, textOf(createUser().getSeed()), ''])
    expect(() => operatorKeyPair(other)).toThrow('starts with SO');
});
