import type { Transport } from '../delivery/backend.ts';
import type { HttpSettings } from '../http/client.ts';
import { describeRoute } from '../http/proxy.ts';

const CONCURRENCY = 4;

/** The gRPC transport, loaded when the first batch is sent. */
export function lazyGrpcTransport(settings: HttpSettings, path: string): Transport {
  let transport: Transport | undefined;
  let closed = false;
  return {
    target: settings.url.origin + describeRoute(settings),
    concurrency: CONCURRENCY,
    async send(body, batch) {
      if (!transport) {
        const { grpcTransport } = await import('../grpc/transport.ts');
        if (closed) return { kind: 'interrupted' };
        transport ??= grpcTransport(settings, { path });
      }
      return transport.send(body, batch);
    },
    interrupt: () => transport?.interrupt?.(),
    close() {
      closed = true;
      transport?.close?.();
    },
  };
}
