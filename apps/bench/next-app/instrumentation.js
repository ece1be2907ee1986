// One build serves every set-up: the measured process says which tracer to start.
export async function register() {
  if (process.env.NEXT_RUNTIME !== 'nodejs') return;
  const { tracer, tracing } = globalThis.bench;
  if (tracer === 'spanloom') {
    await (await import('@spanloom/next')).register();
    const { flush } = await import('@spanloom/core');
    tracing.flush = () => flush();
  }
  if (tracer === 'otel') {
    (await import('@vercel/otel')).registerOTel({ serviceName: 'bench', autoDetectResources: false });
    const { trace } = await import('@opentelemetry/api');
    tracing.flush = () => trace.getTracerProvider().getDelegate().forceFlush();
  }
}
