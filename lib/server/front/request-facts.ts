/** Headers that the server writes on every request for the pages to read, over whatever the client sent. */
export const REQUEST_FACTS = {
  /** With the query. */
  path: 'x-impuls-path',
  clientAddress: 'x-impuls-client',
} as const;
