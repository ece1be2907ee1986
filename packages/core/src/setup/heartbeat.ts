import { untraced } from '../context/context.ts';
import { backgroundTimeout, hostProcess } from '../runtime/platform.ts';
import type { TracerCore } from '../tracer/tracer.ts';

/** Sends a `heartbeat` span now and at each interval, for as long as the tracer runs with these settings. */
export function startHeartbeat(tracer: TracerCore, intervalMs: number, isLive: () => boolean): void {
  const { settings } = tracer;
  const beat = () => {
    if (tracer.settings !== settings || !isLive()) return;
    const { spansStarted, spansOpen, delivered, dropped, pending } = tracer.stats();
    tracer.recordAlways('heartbeat', undefined, (span) =>
      span.setAttributes({
        'process.uptime': hostProcess?.uptime?.(),
        'spanloom.spans.started': spansStarted,
        'spanloom.spans.open': spansOpen,
        'spanloom.records.delivered': delivered,
        'spanloom.records.dropped': dropped,
        'spanloom.records.pending': pending,
      }),
    );
    backgroundTimeout(beat, intervalMs);
  };
  untraced(beat);
}
