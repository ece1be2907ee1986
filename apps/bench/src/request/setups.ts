import type { HeadlineRow } from '../harness/suite.ts';
import type { AppName, ServerSpec } from './server/spec.ts';

/** One server of a comparison, and what it must deliver. */
export interface Setup extends ServerSpec {
  /** For `--setups`, and unique in its comparison. */
  name: string;
  label: string;
  spansPerRequest: number;
  /** Each request must give a span of such a name. The default is the method with the route. */
  spanName?: RegExp;
  /** The set-up that it adds to. The default is `bare`. */
  baseline?: string;
  connections?: number;
  onNode20?: boolean;
  /** It drops spans under load by design. Its row says how many came, and the run stands. */
  sheds?: boolean;
}

/** Two set-ups whose added cost is compared. With a `measure`, it is a row of the headline table. */
export interface Contest extends Partial<Pick<HeadlineRow, 'measure' | 'target' | 'leads'>> {
  /** The default is `spanloom`. */
  ours?: string;
  peer: string;
  of?: 'cpu' | 'memory';
}

/** Servers that are up together and take turns. */
export interface Comparison {
  setups: Setup[];
  contests: Contest[];
}

/** V8 is still compiling until about the 15,000th request, which can double the cost of one. */
export const WARMUP = 20_000;

export const ROUTE_NAME = /^GET \/api\/users\d*\/(:id|\[id\])$/;

export const baselineOf = (setup: Setup) => setup.baseline ?? 'bare';

/** The bare server, the control and spanloom, with which every comparison begins. */
export function basics(app: AppName, title: string, spansPerRequest = 1): Setup[] {
  return [
    { name: 'bare', label: `Bare ${title}`, app, tracer: 'none', spansPerRequest: 0 },
    { name: 'control', label: 'Bare again (control)', app, tracer: 'none', spansPerRequest: 0 },
    { name: 'spanloom', label: 'spanloom', app, tracer: 'spanloom', spansPerRequest },
  ];
}

export const otelHttp: Setup = {
  name: 'otel-http',
  label: 'OpenTelemetry http',
  app: 'express',
  tracer: 'otel-http',
  spansPerRequest: 1,
  // Alone, it knows no route.
  spanName: /^GET$/,
};

export const otelExpress: Setup = {
  name: 'otel-express',
  label: 'OpenTelemetry http + express',
  app: 'express',
  tracer: 'otel',
  // The request, the router and the handler.
  spansPerRequest: 3,
};
