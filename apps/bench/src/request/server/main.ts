// The measured process: one app under one tracer.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { expose } from '../../harness/expose.ts';
import { openRequests } from './serve.ts';
import type { App, AppName, ServerPlan, Tracing } from './spec.ts';
import { startTracer } from './tracers.ts';

const apps: Record<AppName, () => Promise<{ default: App }>> = {
  express: () => import('./apps/express.ts'),
  heavy: () => import('./apps/heavy.ts'),
  wide: () => import('./apps/wide.ts'),
  koa: () => import('./apps/koa.ts'),
  fastify: () => import('./apps/fastify.ts'),
  hono: () => import('./apps/hono.ts'),
  nest: () => import('./apps/nest.ts'),
  next: () => import('./apps/next.ts'),
};

let tracing: Tracing = {};
const loopDelay = monitorEventLoopDelay({ resolution: 1 });

const methods = {
  async listen(plan: ServerPlan): Promise<number> {
    // Next starts its tracer itself, from instrumentation.js.
    if (plan.app !== 'next') tracing = await startTracer(plan);
    return (await apps[plan.app]()).default(plan, tracing);
  },

  async flush(): Promise<void> {
    await tracing.flush?.();
  },

  read() {
    const { user, system } = process.cpuUsage();
    return { cpuMicros: user + system, rssBytes: process.memoryUsage.rss(), mostOpen: openRequests.most };
  },

  /** The heap and the buffers that a full collection leaves. */
  liveBytes(): number {
    if (!globalThis.gc) throw new Error('The server needs --expose-gc');
    // Buffers found dead by one collection are only subtracted by the next.
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  },

  watchLoop(): void {
    loopDelay.enable();
  },

  longestStallMs: () => loopDelay.max / 1e6,
};
export type Server = typeof methods;
expose(methods);
