import { z } from 'zod';
import { fieldText } from '../xml/field-text';

// Only the fields that Impuls reads, so that KSeF may add others.

/** It goes into paths. */
const reference = z.string().regex(/^[\w-]+$/);
const token = z.object({ token: z.string().regex(/^[!-~]+$/), validUntil: z.coerce.date() });

const status = z.object({
  code: z.number(),
  description: z.string().nullish(),
  details: z.array(z.string()).nullish(),
  extensions: z
    .object({ originalKsefNumber: reference.nullish(), originalSessionReferenceNumber: reference.nullish() })
    .nullish(),
});
export type Status = z.output<typeof status>;

export const SUCCESS = 200;

/** KSeF explains itself in Polish only. */
export function describeStatus({ code, description, details }: Status): string {
  return fieldText(`${[description, ...(details ?? [])].filter(Boolean).join('; ')} (${code})`, 2_000);
}

export const publicKeys = z.array(
  z.object({
    certificate: z.string(),
    publicKeyId: z.string().nullish(),
    validFrom: z.coerce.date(),
    validTo: z.coerce.date(),
    usage: z.array(z.string()),
  }),
);
export const challenge = z.object({ challenge: z.string(), timestampMs: z.number() });
export const signInStarted = z.object({ referenceNumber: reference, authenticationToken: token });
export const tokens = z.object({ accessToken: token, refreshToken: token });
export const refreshed = z.object({ accessToken: token });
export const progress = z.object({ status });
export const started = z.object({ referenceNumber: reference });

export const batchOpened = started.extend({
  partUploadRequests: z.array(
    z.object({
      ordinalNumber: z.number(),
      method: z.string(),
      url: z.url(),
      headers: z
        .record(z.string(), z.string().nullable())
        .transform((headers) =>
          Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, value ?? ''])),
        ),
    }),
  ),
});

const result = z.object({ invoiceHash: z.string(), ksefNumber: z.string().nullish(), status });
export type InvoiceResult = z.output<typeof result>;
export const results = z.object({ continuationToken: z.string().nullish(), invoices: z.array(result) });

/** An error comes in one of three shapes. */
export const errorReply = z.object({
  status: status.optional().catch(undefined),
  detail: z.string().nullish(),
  errors: z.array(status).nullish(),
  exception: z
    .object({
      exceptionDetailList: z
        .array(
          z
            .object({
              exceptionCode: z.number(),
              exceptionDescription: z.string().nullish(),
              details: status.shape.details,
            })
            .transform(({ exceptionCode, exceptionDescription, details }): Status => {
              return { code: exceptionCode, description: exceptionDescription, details };
            }),
        )
        .nullish(),
    })
    .nullish(),
});
