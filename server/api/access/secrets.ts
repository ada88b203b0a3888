import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

/** A key that cannot be guessed. */
export function newSecret(): string {
  return randomBytes(24).toString('base64url');
}

/** What is stored in place of a key. */
export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** Takes the same time whatever was sent, since digests have one length. */
export function isSame(sent: string | undefined, secret: string): boolean {
  return timingSafeEqual(Buffer.from(hashOf(sent ?? '')), Buffer.from(hashOf(secret)));
}
