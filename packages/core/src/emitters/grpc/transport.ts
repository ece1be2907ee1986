import { errorCode, type Outcome, type Transport } from '../delivery/backend.ts';
import type { HttpSettings } from '../http/client.ts';
import { currentHeaders } from '../http/headers.ts';
import { failureOutcome, withSafeDetail } from '../http/problems.ts';
import { describeRoute } from '../http/proxy.ts';
import { Channel } from './channel.ts';
import { readGrpcReply } from './status.ts';

const CONCURRENCY = 4;

const NOT_HTTP2: Outcome = {
  kind: 'retry',
  problem: {
    cause: 'the answer is not HTTP/2',
    fix: 'Check the scheme and port: OTLP over gRPC is usually on 4317, and over HTTP on 4318.',
  },
};

/** A transport that sends each body to the OTLP export method at `path`, of any signal. Node only. */
export function grpcTransport(settings: HttpSettings, { path }: { readonly path: string }): Transport {
  const channel = new Channel(settings, path);
  return {
    target: settings.url.origin + describeRoute(settings),
    concurrency: CONCURRENCY,
    async send(body) {
      try {
        const metadata = await currentHeaders(settings);
        const reply = await channel.call(body, metadata);
        return withSafeDetail(readGrpcReply(reply, settings.retryCodes), metadata, settings.url);
      } catch (error) {
        return errorCode(error) === 'ERR_HTTP2_ERROR' ? NOT_HTTP2 : failureOutcome(error, settings);
      }
    },
    interrupt: () => channel.interrupt(),
    close: () => channel.close(),
  };
}
