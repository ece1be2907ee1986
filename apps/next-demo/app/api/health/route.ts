import { span } from '@spanloom/core';

export function GET() {
  return span('check health', () => new Response('ok'));
}
