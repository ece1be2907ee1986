import { StudioClient } from '../../client.ts';
import { type Check, checkSettings, shownSettings } from './settings.ts';
import { sendTestSpan } from './test-span.ts';

export interface Diagnosis {
  /** False if any check is a problem. */
  readonly ok: boolean;
  readonly settings: Readonly<Record<string, string>>;
  readonly target: string | undefined;
  readonly protocol: string | undefined;
  /** The test span's. */
  readonly traceId: string;
  readonly checks: readonly Check[];
}

/** Checks this process's settings. The test span goes to `url`, or else where they say. */
export async function diagnose(url: URL | undefined): Promise<Diagnosis> {
  const settings = shownSettings();
  const checks = checkSettings();
  const { traceId, isDelivered, target, protocol, failure, warnings } = await sendTestSpan(url);
  for (const message of warnings) {
    // The app would run with a default that nobody chose.
    checks.push({ level: message.startsWith('Ignoring') ? 'problem' : 'warning', message });
  }
  if (!isDelivered) {
    const message = `The test span did not arrive: ${failure ?? `${target} did not take it.`}`;
    checks.push({ level: 'problem', message });
  } else if (await isPausedStudio(target)) {
    checks.push({ level: 'problem', message: `Studio at ${target} is paused, and discards what arrives.` });
  } else {
    checks.push({ level: 'ok', message: `${target} took the test span over ${protocol}: trace ${traceId}` });
  }
  const ok = checks.every(({ level }) => level !== 'problem');
  return { ok, settings, target, protocol, traceId, checks };
}

/** Only an endpoint on this machine is asked. */
async function isPausedStudio(target = ''): Promise<boolean> {
  const origin = /^(http:\/\/(localhost|127\.0\.0\.1|\[::1\]):\d+)\/v1\/traces$/.exec(target)?.[1];
  const status = origin ? await new StudioClient(origin).status().catch(() => undefined) : undefined;
  return status?.recording === false;
}
