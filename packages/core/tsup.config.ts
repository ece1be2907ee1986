import { libraryConfig } from '../../tsup.base.ts';

export default libraryConfig([
  'src/index.ts',
  'src/adapter.ts',
  'src/http.ts',
  'src/channels.ts',
  'src/otlp.ts',
  'src/sentry.ts',
  'src/zipkin.ts',
  'src/console.ts',
  'src/file.ts',
  'src/honeycomb.ts',
  'src/snowplow.ts',
  'src/memory.ts',
  'src/emitter.ts',
  'src/signals.ts',
]);
