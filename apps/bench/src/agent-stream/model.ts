import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expose } from '../harness/expose.ts';

const frame = (rest: object) =>
  `data: ${JSON.stringify({ id: 'REPLY_ID', object: 'chat.completion.chunk', model: 'gpt-4o', ...rest })}\n\n`;

const model = {
  /** Serves streamed chat completions of so many chunks of text, and returns the base URL. */
  async listen(chunks: number) {
    const frames = [
      ...Array<string>(chunks).fill(frame({ choices: [{ index: 0, delta: { content: 'word ' } }] })),
      frame({ choices: [{ index: 0, delta: {}, finish_reason: 'stop' }] }),
      frame({ choices: [], usage: { prompt_tokens: 100, completion_tokens: chunks } }),
      'data: [DONE]\n\n',
    ];
    let replies = 0;
    const server = createServer((request, response) => {
      const id = `reply-${++replies}`;
      request.resume();
      response.writeHead(200, { 'content-type': 'text/event-stream' });
      for (const each of frames) response.write(each.replace('REPLY_ID', id));
      response.end();
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
  },
};

export type Model = typeof model;
expose(model);
