import { expect, test } from 'vitest';
import { batchOpened, errorReply } from './replies';

test("takes null wherever the API's description allows it", () => {
  const part = { ordinalNumber: 1, method: 'PUT', url: 'https://example.invalid/1', headers: { a: 'b', c: null } };
  const opened = batchOpened.parse({ referenceNumber: 'S-1', partUploadRequests: [part] });
  expect(opened.partUploadRequests[0].headers).toEqual({ a: 'b', c: '' });
  expect(errorReply.parse({ detail: 'Powód', exception: { exceptionDetailList: null } }).detail).toBe('Powód');
});
