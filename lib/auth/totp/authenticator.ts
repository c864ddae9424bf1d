import { Secret, TOTP } from 'otpauth';

const STEP_SECONDS = 30;

export function newTotpSecret(): string {
  return new Secret({ size: 20 }).base32;
}

/** What the QR code holds. */
export function enrolmentUri(secret: string, email: string): string {
  return new TOTP({ issuer: 'Impuls', label: email, secret }).toString();
}

/**
 * The time step of a code, allowing the phone's clock one step either way; null for a wrong code. It goes by the real
 * time, as the phone knows nothing of a rehearsed date.
 */
export function stepOfCode(secret: string, typed: string): number | null {
  const token = typed.replace(/\s/g, '');
  if (!/^\d{6}$/.test(token)) return null;
  const timestamp = Date.now();
  const drift = new TOTP({ secret, period: STEP_SECONDS }).validate({ token, timestamp, window: 1 });
  return drift === null ? null : Math.floor(timestamp / 1000 / STEP_SECONDS) + drift;
}
