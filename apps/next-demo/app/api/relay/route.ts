import { span } from '@spanloom/core';

export function GET() {
  const url = process.env.UPSTREAM_URL ?? `http://127.0.0.1:${process.env.PORT}/api/health`;
  return span('relay', async () => new Response(await (await fetch(`${url}?token=hunter2hunter2`)).text()));
}

export function POST() {
  throw new RangeError('The handler is broken');
}
