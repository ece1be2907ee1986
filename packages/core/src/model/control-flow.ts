const SIGNAL_DIGEST =
  /^(?:NEXT_REDIRECT|NEXT_HTTP_ERROR_FALLBACK|NEXT_NOT_FOUND|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|NEXT_PRERENDER_INTERRUPTED|HANGING_PROMISE_REJECTION)(?:;|$)/;

/** Whether a framework threw this to steer a request, as Next.js does to redirect, and not because it failed. */
export function isControlFlow(thrown: unknown): boolean {
  try {
    const { digest, $$typeof } = Object(thrown);
    return typeof digest === 'string'
      ? SIGNAL_DIGEST.test(digest)
      : $$typeof === Symbol.for('react.postpone');
  } catch {
    return false;
  }
}
