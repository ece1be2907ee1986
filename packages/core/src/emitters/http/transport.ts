import { isNode } from '../../runtime/platform.ts';
import { errorCode, type Outcome, type Problem, type Transport } from '../delivery/backend.ts';
import { type HttpClient, type HttpReply, type HttpSettings, INTERRUPTED, TIMED_OUT } from './client.ts';
import { fetchClient } from './fetch-client.ts';
import { nodeClient } from './node-client.ts';

const CONCURRENCY = 4;
const MAX_DETAIL_LENGTH = 300;
/** A shorter header value is a setting, not a credential, and masking it would garble the message. */
const MIN_SECRET_LENGTH = 4;

/** A transport that POSTs each body. `readReply` is the backend's rule for what an answer means. */
export function httpTransport(settings: HttpSettings, readReply: (reply: HttpReply) => Outcome): Transport {
  let client: HttpClient | undefined;
  return {
    target: displayUrl(settings.url),
    concurrency: CONCURRENCY,
    send(body) {
      client ??= isNode ? nodeClient(settings) : fetchClient(settings);
      return client.post(body).then(
        (reply) => withSafeDetail(readReply(reply), settings),
        (error) => {
          const code = errorCode(error);
          if (code === INTERRUPTED) return { kind: 'interrupted' };
          return { kind: 'retry', problem: networkProblem(code, settings) };
        },
      );
    },
    interrupt: () => client?.interrupt?.(),
    close: () => client?.close(),
  };
}

/** The URL without the parts that may hold a credential. */
export function displayUrl(url: URL): string {
  return url.origin + url.pathname;
}

/** The pause that a reply asks for, given in seconds or as a date. */
export function retryAfterMs(reply: HttpReply): number | undefined {
  const value = reply.header('retry-after')?.trim() ?? '';
  const pauseMs = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return pauseMs > 0 ? pauseMs : undefined;
}

/** A backend may quote the key that it refuses, and its words go to the log. */
function withSafeDetail(outcome: Outcome, { headers, url }: HttpSettings): Outcome {
  if (!('problem' in outcome) || !outcome.problem.detail) return outcome;
  const { 'content-type': _type, 'user-agent': _agent, ...given } = headers;
  const secrets = [...Object.values(given), ...url.searchParams.values()]
    .flatMap((value) => [value, value.slice(value.lastIndexOf(' ') + 1)])
    .filter((secret) => secret.length >= MIN_SECRET_LENGTH);
  const masked = secrets.reduce(
    (text, secret) => text.replaceAll(secret, '[REDACTED]'),
    outcome.problem.detail,
  );
  return { ...outcome, problem: { ...outcome.problem, detail: masked.slice(0, MAX_DETAIL_LENGTH) } };
}

function networkProblem(code: string, { timeoutMs }: HttpSettings): Problem {
  const problem = (words: string, fix: string) => ({ cause: words, detail: code, fix });
  if (code === 'ECONNREFUSED') {
    return problem(
      'connection refused',
      'Start the collector, or correct the host and port of the endpoint.',
    );
  }
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
    return problem('host not found', "Check the endpoint's host name.");
  }
  if (code === TIMED_OUT) {
    return problem(
      `no answer in ${timeoutMs} ms`,
      'Check the endpoint and any firewall, or raise the timeout.',
    );
  }
  if (code.startsWith('HPE_')) {
    return problem(
      'the answer is not HTTP/1.1',
      'The port may be for gRPC or TLS; check the port and scheme.',
    );
  }
  if (code === 'EPROTO' || code.startsWith('ERR_SSL') || code.startsWith('ERR_OSSL')) {
    return problem(
      'TLS failed',
      'Use http:// if the server has no TLS; otherwise check the client certificate.',
    );
  }
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) {
    return problem("the server's certificate is not trusted", 'Check its name and dates, or supply its CA.');
  }
  return problem(
    'the connection failed',
    "Check that the collector is up, and the endpoint's scheme and port.",
  );
}
