import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import type { Problem } from '../../../../platform/problems.ts';
import { messages } from '../messages.ts';

const SHORTEST = 10;
const LONGEST = 128;
const FEWEST_DIFFERENT = 5;

// 32 MiB, three times over. Each hash holds its cost, so raising this strands no old one.
const COST = [2 ** 15, 8, 3];
const HASH_BYTES = 32;

const format = (salt: Buffer, hash: Buffer): string =>
  ['scrypt', ...COST, salt.toString('base64'), hash.toString('base64')].join('$');

/** Stands in for a user who has no password, so that trying one takes as long. */
const NOBODYS = format(randomBytes(16), randomBytes(HASH_BYTES));

/** A Japanese keyboard types the same password in full or half width, by the mode that it is in. */
const normal = (password: string): string => password.normalize('NFKC');

function derive(password: string, salt: Buffer, [N = 0, r = 0, p]: number[]): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(normal(password), salt, HASH_BYTES, { N, r, p, maxmem: 256 * N * r }, (error, hash) =>
      error ? reject(error) : resolve(hash),
    ),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  return format(salt, await derive(password, salt, COST));
}

export async function isPasswordOf(stored: string | undefined, password: string): Promise<boolean> {
  const parts = (stored ?? NOBODYS).split('$');
  const [salt, hash] = parts.slice(4).map((part) => Buffer.from(part, 'base64')) as [
    Buffer,
    Buffer,
  ];
  return timingSafeEqual(hash, await derive(password, salt, parts.slice(1, 4).map(Number)));
}

/** Why this may not be a user's new password. No mix of character kinds is demanded. */
export function weaknessOf(password: string, email: string | null): Problem | undefined {
  const text = normal(password).toLowerCase();
  const characters = [...text];
  if (characters.length < SHORTEST || characters.length > LONGEST)
    return messages.PASSWORD_LENGTH(SHORTEST, LONGEST);
  const isGuessable =
    new Set(characters).size < FEWEST_DIFFERENT ||
    /^\d+$/.test(text) ||
    text === email ||
    text === email?.split('@')[0];
  return isGuessable ? messages.PASSWORD_GUESSABLE() : undefined;
}
