import * as fc from 'fast-check';
import { vi } from 'vitest';

// The tracer keeps off a user's fake timers. These tests drive it with them.
vi.mock('../../core/src/runtime/timer.ts', () => ({
  startTimer: (callback: () => void, delayMs: number) => setTimeout(callback, delayMs),
}));

// Seeded, so that a failure repeats. FC_SEED tries other inputs.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 20_261_221) });

// A developer's own settings must not send test spans to a real backend or proxy.
for (const name of Object.keys(process.env)) {
  if (/^(OTEL|SPANLOOM)_|^(https?|no)_proxy$/i.test(name)) delete process.env[name];
}
