// Puts a failed request into words for the log.
import { errorCode, type Outcome, type Problem } from '../delivery/backend.ts';
import { type HttpSettings, INTERRUPTED, TIMED_OUT } from './client.ts';

const MAX_DETAIL_LENGTH = 300;
/** A shorter header value is a setting, not a credential, and masking it would garble the message. */
const MIN_SECRET_LENGTH = 4;

/** A failure that already has its words. */
export class ExplainedError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.cause);
    this.problem = problem;
  }
}

/** The outcome of a request that got no answer. */
export function failureOutcome(error: unknown, { timeoutMs }: HttpSettings): Outcome {
  if (error instanceof ExplainedError) return { kind: 'retry', problem: error.problem };
  const code = errorCode(error);
  if (code === INTERRUPTED) return { kind: 'interrupted' };
  return { kind: 'retry', problem: networkProblem(code, timeoutMs) };
}

/** A backend may quote the key that it refuses, and its words go to the log. */
export function withSafeDetail(
  outcome: Outcome,
  headers: Readonly<Record<string, string>>,
  url: URL,
): Outcome {
  if (!('problem' in outcome) || !outcome.problem?.detail) return outcome;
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

function networkProblem(code: string, timeoutMs: number): Problem {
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
