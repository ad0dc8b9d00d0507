import assert from 'node:assert/strict';
import { test } from 'node:test';
import { presentApi, releasedApi } from './api.mjs';

test('all that has been released is still there', async () => {
  const present = new Set(await presentApi());
  assert.deepEqual(
    releasedApi().filter((promise) => !present.has(promise)),
    [],
  );
});
