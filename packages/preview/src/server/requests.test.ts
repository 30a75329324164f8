import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { readRenderRequest } from './requests';

test('a request of the wrong shape is told what is wrong, and where', async () => {
  const body = JSON.stringify({ row: 0, edits: {}, date: null });
  const headers = { 'content-type': 'application/json', 'content-length': body.length };
  const request = Object.assign(Readable.from([body]), { headers });
  await expect(readRenderRequest(request)).rejects.toThrow(/expected number to be >0\s+→ at row/);
});
