import { createTransport } from 'nodemailer10';
import { encodeWord } from 'nodemailer10/lib/mime-funcs';
import type { Db } from '@/lib/db/client';
import { getSeller } from '@/lib/settings/seller';
import { type MailServer, readMailPassword } from './mail-server';
import { type MailContent, oneLine } from './store-mail';

const CONNECT_MS = 15_000;
const SILENCE_MS = 120_000;
const ENCODED_WORD_LENGTH = 52;

export interface Smtp {
  /** Connects and signs in, sending nothing. */
  verify(): Promise<unknown>;
  send(mail: MailContent & { to: string; messageId: string }): Promise<unknown>;
  close(): void;
}

/** Nodemailer passes on what looks like an encoded word, and the reader's program would show other text for it. */
function headerText(text: string): string {
  const line = oneLine(text);
  return line.includes('=?') ? encodeWord(line, 'B', ENCODED_WORD_LENGTH) : line;
}

/** Keeps one connection for all that it sends, so close it. */
export async function openSmtp(db: Db, { host, port, security, user, from }: MailServer): Promise<Smtp> {
  const seller = await getSeller(db);
  const options = {
    host,
    port,
    secure: security === 'tls',
    requireTLS: security === 'starttls',
    ignoreTLS: security === 'none',
    auth: user === null ? undefined : { user, pass: await readMailPassword(db) },
    pool: true,
    maxConnections: 1,
    // The outbox alone decides when to try again.
    maxRequeues: 0,
    connectionTimeout: CONNECT_MS,
    greetingTimeout: CONNECT_MS,
    socketTimeout: SILENCE_MS,
    disableFileAccess: true,
    disableUrlAccess: true,
  } as const;
  const transport = createTransport(options);
  return {
    verify: () => transport.verify(),
    send: ({ to, messageId, subject, text, attachments = [] }) =>
      transport.sendMail({
        from: { name: headerText(seller?.name ?? ''), address: from },
        replyTo: seller?.email ? { name: '', address: seller.email } : undefined,
        to: { name: '', address: to },
        messageId: `<${messageId}@${from.split('@')[1]}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
        subject: headerText(subject),
        text,
        attachments: attachments.map(({ name, type, bytes }) => {
          return { filename: name, contentType: type, content: Buffer.from(bytes) };
        }),
      }),
    close: () => transport.close(),
  };
}
