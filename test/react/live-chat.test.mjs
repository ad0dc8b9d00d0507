import { test } from 'node:test';
import { useLiveChat } from '../support/live-chat.mjs';
import { buildNext, withServer } from './next-server.mjs';

test('a Next.js chat replies, deletes and mentions while messages arrive', async () => {
  buildNext('next-chat');
  await withServer('next-chat', 'start', useLiveChat);
});
