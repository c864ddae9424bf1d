import { hash } from 'node:crypto';
import { isSecretGiven } from '@/lib/config/environment';
import { refuse } from '@/lib/text/refusal';
import { PREFIX, seal, sealingKey, tryUnseal } from './seal';

/** What a backup knows of the key that its stored secrets are sealed with. */
interface Sealing {
  check: string;
  key?: string;
}

/** A whole field, or a whole string within JSON. The shortest is a nonce and a tag. */
const SEALED = /(?<=^|[\t\n"])v1\.[\w-]{38,}(?=[\t\n"])/g;

const checkOf = (key: Buffer) => hash('sha256', key);

/** A generated secret exists nowhere else, so its key travels with the backup. One that the operator keeps does not. */
export function describeSealing(): Sealing {
  const key = sealingKey();
  return { check: checkOf(key), ...(!isSecretGiven() && { key: key.toString('hex') }) };
}

function refuseOtherSecret(): never {
  return refuse('secret-differs', {
    en: 'The backup holds secrets (KSeF, mail or two-step sign-in) sealed under another IMPULS_SECRET. Set that one, or add --without-secrets and enter them again.',
    pl: 'Kopia zawiera dane dostępowe (KSeF, poczta lub logowanie dwuetapowe) zaszyfrowane innym IMPULS_SECRET. Ustaw właściwy albo dodaj --without-secrets i wprowadź je ponownie.',
  });
}

/**
 * Seals the secrets in a backup's rows again, under this installation's secret. They are found by their form, in any
 * column; text that only looks like one fails its authentication tag and stays as it is.
 */
export function resealer(from: Sealing, { withoutSecrets }: { withoutSecrets: boolean }): (rows: Buffer) => Buffer {
  if (withoutSecrets || from.check === checkOf(sealingKey())) return (rows) => rows;
  const reseal = (sealed: string) => {
    const text = tryUnseal(sealed, Buffer.from(from.key ?? refuseOtherSecret(), 'hex'));
    return text === undefined ? sealed : seal(text);
  };
  return (rows) =>
    rows.includes(PREFIX) ? Buffer.from(rows.toString('latin1').replace(SEALED, reseal), 'latin1') : rows;
}
