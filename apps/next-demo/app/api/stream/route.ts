import { span } from '@spanloom/core';
import { after } from 'next/server';

const pause = () => new Promise((resolve) => setTimeout(resolve, 100));

export function GET() {
  span('early', () => {});
  after(() => span('afterwards', pause));
  const encoder = new TextEncoder();
  return new Response(
    new ReadableStream({
      async start(controller) {
        controller.enqueue(encoder.encode('first '));
        await span('late', pause);
        controller.enqueue(encoder.encode('last'));
        controller.close();
      },
    }),
  );
}
