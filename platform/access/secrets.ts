import { createHash, randomBytes } from 'node:crypto';

/** 256 random bits. The prefix says what the secret is for, to people and to secret scanners. */
export function newSecret(prefix: string): string {
  return `${prefix}_${randomBytes(32).toString('base64url')}`;
}

/** What is stored of a secret. It cannot be guessed, so a slow hash would add nothing. */
export function hashOf(secret: string): Buffer {
  return createHash('sha256').update(secret).digest();
}
