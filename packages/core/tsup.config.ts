import { libraryConfig } from '../../tsup.base.ts';

const sources = (...names: string[]) => names.map((name) => `src/${name}.ts`);

const senders = sources('otlp', 'sentry', 'zipkin', 'honeycomb', 'snowplow');
const entries = [
  ...sources('index', 'http', 'channels', 'console', 'file', 'memory', 'emitter'),
  ...sources('adapter', 'bridge', 'signals'),
  ...senders,
];
const network = [...senders, ...sources('emitters/grpc/transport', 'emitters/http/tunnel')];
const queued = [...network, ...sources('emitter', 'file')];

export default libraryConfig(entries, [
  {
    modules: sources('setup/registry', 'setup/redact', 'setup/companions'),
    users: [...entries, ...network, ...sources('sampling/jaeger-polling')],
  },
  {
    modules: sources('emitters/otlp/protobuf-common', 'emitters/otlp/json-spans'),
    users: [...queued, ...sources('console', 'signals')],
  },
  {
    modules: sources(
      'emitters/delivery/span-sink',
      'emitters/delivery/signal-queue',
      'emitters/otlp/signals',
    ),
    users: queued,
  },
  {
    modules: sources('emitters/http/transport', 'emitters/http/options', 'emitters/otlp/reply'),
    users: network,
  },
]);
