import { log } from '../runtime/log.ts';
import { backgroundTimeout, builtin, type Timer } from '../runtime/platform.ts';
import type { Decide } from './head.ts';
import type { SamplingHost } from './host.ts';
import { parseStrategy } from './jaeger-strategy.ts';

const MAX_REPLY_BYTES = 1024 * 1024;
const TIMEOUT_MS = 10_000;

/** Hands each new strategy to `use` until `closed`. It never keeps the process alive. */
export function pollStrategies(
  endpoint: string,
  intervalMs: number,
  host: SamplingHost<never>,
  closed: AbortSignal,
  use: (strategy: Decide) => void,
): void {
  const url = new URL(endpoint);
  if (url.pathname === '/') url.pathname = '/sampling';
  url.searchParams.set('service', host.service);
  let timer: Timer | undefined;
  let current: string | undefined;

  async function poll(): Promise<void> {
    try {
      const reply = await host.untraced(() => download(url, closed));
      // An unchanged strategy keeps its token buckets.
      if (reply !== current) use(parseStrategy(reply));
      current = reply;
    } catch (error) {
      if (closed.aborted) return;
      const { code, message } = error as NodeJS.ErrnoException;
      log.warnOnce(`No sampling strategy from ${url.origin} (${code ?? message}); the one in use stays.`);
    }
    if (!closed.aborted) timer = backgroundTimeout(poll, intervalMs);
  }

  closed.addEventListener('abort', () => clearTimeout(timer));
  if (!closed.aborted) void poll();
}

function download(url: URL, signal: AbortSignal): Promise<string> {
  let deadline: Timer | undefined;
  return new Promise<string>((resolve, reject) => {
    const client = builtin(url.protocol === 'https:' ? 'https' : 'http');
    if (!client) throw new Error('this runtime has no node:http');
    const fail = (reason: string) => {
      reject(new Error(reason));
      request.destroy();
    };
    const request = client.get(url, { agent: false, signal }, (response) => {
      response.on('error', reject);
      if (response.statusCode !== 200) return fail(`status ${response.statusCode}`);
      const chunks: Buffer[] = [];
      let bytes = 0;
      response.on('data', (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes > MAX_REPLY_BYTES) fail('the reply is over 1 MiB');
        else chunks.push(chunk);
      });
      response.on('end', () => resolve(Buffer.concat(chunks).toString()));
    });
    request.on('socket', (socket) => socket.unref()).on('error', reject);
    deadline = backgroundTimeout(() => fail('timed out'), TIMEOUT_MS);
  }).finally(() => clearTimeout(deadline));
}
