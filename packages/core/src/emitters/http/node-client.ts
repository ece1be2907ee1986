import type { Agent, ClientRequest, IncomingMessage, RequestOptions } from 'node:http';
import type { AgentOptions } from 'node:https';
import { backgroundTimeout, builtin } from '../../runtime/platform.ts';
import { codedError, errorCode } from '../delivery/backend.ts';
import { concatBytes } from '../delivery/byte-writer.ts';
import {
  type HttpClient,
  type HttpReply,
  type HttpRequest,
  type HttpSettings,
  INTERRUPTED,
  MAX_REPLY_BYTES,
  TIMED_OUT,
} from './client.ts';
import { keepUnreferenced, sharedLookup, UnsentWork } from './exit-guard.ts';
import { moduleFor, proxyFor, proxyRefusal, serverName } from './proxy.ts';

/** A client on `node:http`, which doesn't keep the process alive. */
export function nodeClient({ gzip, timeoutMs, tls, proxy: proxyOption }: HttpSettings): HttpClient {
  const agents = new Map<string, Agent>();
  const unsent = new UnsentWork();
  const lookup = sharedLookup();
  let closed = false;

  function agentFor(key: string, url: URL, options: AgentOptions, prepare?: (agent: Agent) => void): Agent {
    let agent = agents.get(key);
    if (!agent) {
      agent = new (moduleFor(url).Agent)({ keepAlive: true, lookup, ...options });
      prepare?.(agent);
      agents.set(key, agent);
    }
    return agent;
  }

  async function request({ method, url, headers, body, isAnonymous }: HttpRequest): Promise<HttpReply> {
    const bytes = body && gzip ? await compress(body) : body;
    const options = {
      method,
      headers: bytes === body ? headers : { ...headers, 'content-encoding': 'gzip' },
    };
    const certificates = (isAnonymous ? { ca: tls.ca } : tls) as AgentOptions;
    const key = `${url.protocol}${isAnonymous ? 'anonymous' : ''}`;
    const proxy = proxyFor(url, proxyOption);
    if (!proxy) return exchange(url, { ...options, agent: agentFor(key, url, certificates) }, bytes);

    if (url.protocol === 'https:') {
      const { connectThrough } = await import('./tunnel.ts');
      const agent = agentFor(`tunnel ${key}`, url, certificates, (created) =>
        connectThrough(created, proxy, { timeoutMs, unsent, lookup }),
      );
      return exchange(url, { ...options, agent }, bytes);
    }

    const forwarded = {
      method,
      path: url.origin + url.pathname + url.search,
      headers: { host: url.host, ...options.headers, ...proxy.headers },
      agent: agentFor(`proxy ${proxy.url.protocol}`, proxy.url, { servername: serverName(proxy.url) }),
    };
    const reply = await exchange(proxy.url, forwarded, bytes);
    if (reply.status === 407) throw proxyRefusal(reply.status);
    return reply;
  }

  function exchange(
    url: URL,
    options: RequestOptions,
    body?: Uint8Array,
    mayRepeat = true,
  ): Promise<HttpReply> {
    return new Promise((resolve, reject) => {
      if (closed) throw codedError(INTERRUPTED);
      const request: ClientRequest = moduleFor(url).request(url, options);
      let answered = false;
      // A request that still waits for its tunnel has no socket, and would report nothing.
      const abort = (code: string) => {
        if (!answered) reject(codedError(code));
        request.destroy(codedError(code));
      };
      const timer = backgroundTimeout(() => abort(TIMED_OUT), timeoutMs);
      const sent = unsent.add(() => abort(INTERRUPTED));
      request.on('socket', keepUnreferenced);
      request.on('finish', sent);
      request.on('response', (response) => {
        answered = true;
        resolve(readReply(response));
      });
      request.on('error', (error) => {
        if (answered) return;
        // The server closed an idle connection just as it was reused, which says nothing of its health.
        const wasStale = request.reusedSocket && ['ECONNRESET', 'EPIPE'].includes(errorCode(error));
        if (wasStale && mayRepeat) resolve(exchange(url, options, body, false));
        else reject(error);
      });
      request.on('close', () => {
        sent();
        clearTimeout(timer);
        reject(codedError('ECONNRESET'));
      });
      request.end(body);
    });
  }

  return {
    request,
    interrupt: () => unsent.interrupt(),
    close() {
      closed = true;
      unsent.interrupt();
      for (const agent of agents.values()) agent.destroy();
    },
  };
}

function readReply(response: IncomingMessage): Promise<HttpReply> {
  return new Promise((resolve) => {
    const chunks: Uint8Array[] = [];
    let size = 0;
    response.on('data', (chunk: Uint8Array) => {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_REPLY_BYTES) response.destroy();
    });
    response.on('close', () =>
      resolve({
        status: response.statusCode ?? 0,
        header: (name) => response.headers[name]?.toString(),
        body: concatBytes(chunks),
      }),
    );
  });
}

function compress(body: Uint8Array): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    builtin('zlib')?.gzip(body, (error, compressed) => (error ? reject(error) : resolve(compressed)));
  });
}
