import type { RequestHandler } from 'express';

export interface Tracing {
  middleware?: RequestHandler;
  flush?(): Promise<unknown>;
}

interface Setup {
  label: string;
  spansPerRequest: number;
  /** Runs in the server's process, before Express and `node:http` are loaded. */
  start(): Promise<Tracing>;
}

export const setups = {
  bare: { label: 'Bare Express', spansPerRequest: 0, start: async () => ({}) },
  control: { label: 'Bare again (control)', spansPerRequest: 0, start: async () => ({}) },
  spanloom: {
    label: 'spanloom',
    spansPerRequest: 1,
    async start() {
      const { flush } = await import('@spanloom/core');
      const { tracingMiddleware } = await import('@spanloom/express');
      return { middleware: tracingMiddleware(), flush: () => flush() };
    },
  },
  'otel-http': {
    label: 'OpenTelemetry http',
    spansPerRequest: 1,
    start: async () => (await import('./opentelemetry.ts')).startOpenTelemetry({ express: false }),
  },
  'otel-express': {
    label: 'OpenTelemetry http + express',
    // The request, the router and the handler.
    spansPerRequest: 3,
    start: async () => (await import('./opentelemetry.ts')).startOpenTelemetry({ express: true }),
  },
} satisfies Record<string, Setup>;

export type SetupName = keyof typeof setups;
