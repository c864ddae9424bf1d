import { randomInt } from 'node:crypto';
import type { Transaction } from '@/lib/db/client';
import { hashToken } from '../token';

const CODES = 10;
/** Without 0, 1, i, l and o, which are misread on paper. Sixteen of them are too many to guess from a hash. */
const SIGNS = '23456789abcdefghjkmnpqrstuvwxyz';

function newCode(): string {
  const group = () => Array.from({ length: 4 }, () => SIGNS[randomInt(SIGNS.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

function hashCode(typed: string): string {
  return hashToken(typed.toLowerCase().replace(/[\s-]/g, ''));
}

/** Voids the earlier ones. The codes themselves are kept nowhere. */
export async function replaceRecoveryCodes(tx: Transaction, userId: number): Promise<string[]> {
  const codes = Array.from({ length: CODES }, newCode);
  await tx.recoveryCode.deleteMany({ where: { userId } });
  await tx.recoveryCode.createMany({ data: codes.map((code) => ({ userId, codeHash: hashCode(code) })) });
  return codes;
}

export async function redeemRecoveryCode(tx: Transaction, userId: number, typed: string): Promise<boolean> {
  return (await tx.recoveryCode.deleteMany({ where: { userId, codeHash: hashCode(typed) } })).count > 0;
}
