export interface FormError {
  /** In the reader's language. */
  message: string;
  field?: string;
  /** Where in a file. */
  place?: string;
  /** Other work is in the way. Nothing was changed, and the form sends the same again. */
  isBusy?: boolean;
}

export type ActionResult<Data> = { ok: true; data: Data } | { ok: false; errors: FormError[] };

export type Action<Data = unknown> = (input?: unknown) => Promise<ActionResult<Data>>;
