import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { secret } from '@/lib/config/environment';
import { refuse } from '@/lib/text/refusal';

const CIPHER = 'aes-256-gcm';
export const PREFIX = 'v1.';
const IV_BYTES = 12;
const TAG_BYTES = 16;

/** Derived, because the same secret also signs sign-ins. */
export function sealingKey(): Buffer {
  return Buffer.from(hkdfSync('sha256', secret(), '', 'impuls stored secrets', 32));
}

/** Encrypts a secret under IMPULS_SECRET, for keeping in the database. */
export function seal(text: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, sealingKey(), iv);
  const encrypted = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
  return PREFIX + Buffer.concat([iv, cipher.getAuthTag(), encrypted]).toString('base64url');
}

/** Nothing if it was changed, or sealed with another key. */
export function tryUnseal(sealed: string, key: Buffer): string | undefined {
  const bytes = Buffer.from(sealed.slice(PREFIX.length), 'base64url');
  try {
    const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES });
    decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
    return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)), decipher.final()]).toString('utf8');
  } catch {
    return undefined;
  }
}

export function unseal(sealed: string): string {
  return (
    tryUnseal(sealed, sealingKey()) ??
    refuse('secret-unreadable', {
      en: 'A stored secret cannot be read: it was saved under another IMPULS_SECRET. Restore that, or enter the secret again in the settings.',
      pl: 'Nie można odczytać zapisanych danych dostępowych: zapisano je przy innym IMPULS_SECRET. Przywróć go albo wprowadź dane ponownie w ustawieniach.',
    })
  );
}
